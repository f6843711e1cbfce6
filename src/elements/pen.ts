import type { Attributes } from '../core/crumb/types.js';
import { isSameList, isString } from '../core/guards.js';
import { setAttribute } from './dom.js';

/** Text is always an only child. */
type Child = Node | string;
type Gap = false | undefined;

/** By kind, then by owner. */
type Kept = Record<string, Record<string, unknown>>;

/** An element, and what it was last drawn with. */
interface Box {
  readonly element: HTMLElement;
  attributes: Attributes;
  children: Child[];
  slotted?: Element;
}

/** jsdom cannot assign a slot, nor happy-dom one that is not yet in place. */
const hasManualSlots =
  globalThis.HTMLSlotElement &&
  'assign' in HTMLSlotElement.prototype &&
  !('happyDOM' in globalThis);

function setAttributes({ element, attributes: old }: Box, attributes: Attributes): void {
  for (const name in old) if (!(name in attributes)) setAttribute(element, name);
  for (const name in attributes) {
    const value = attributes[name];
    if (value === old[name]) continue;
    // A CSP may refuse the attribute, but not the property.
    if (name === 'style') element.style.cssText = String(value ?? '');
    else setAttribute(element, name, value);
  }
}

function setChildren({ element, children: old }: Box, children: Child[]): void {
  if (isSameList(children, old)) return;
  if (!old.length || isString(children[0])) return element.replaceChildren(...children);
  // By what is there, since a page translator may have swapped a text node out.
  for (const node of [...element.childNodes]) if (!children.includes(node)) node.remove();
  let next = element.firstChild;
  for (const child of children) {
    // One that is in its place is not moved, and so keeps the focus.
    if (child === next) next = next.nextSibling;
    else element.insertBefore(child as Node, next);
  }
}

/**
 * Draws a shadow DOM again and again, and touches only what changes. Lit's templates take a quarter
 * longer to mount, and do not parse in XHTML. `owner` tells the elements with one tag apart.
 */
export class Pen {
  #previous: Kept = {};
  #current: Kept = {};

  /** What the last drawing had of this kind and owner, or else a new one. */
  keep<T>(kind: string, owner: string | number, make: () => T): T {
    return ((this.#current[kind] ??= {})[owner] = this.#previous[kind]?.[owner] ?? make()) as T;
  }

  draw(
    tag: string,
    owner: string | number,
    attributes: Attributes,
    content: (Child | Gap)[],
    slotted?: Element,
  ): HTMLElement {
    const box = this.keep(tag, owner, (): Box => ({
      element: document.createElement(tag),
      attributes: {},
      children: [],
    }));
    const children = content.filter(Boolean) as Child[];
    setAttributes(box, attributes);
    setChildren(box, children);
    if (slotted !== box.slotted)
      (box.element as HTMLSlotElement).assign(...(slotted ? [slotted] : []));
    box.attributes = attributes;
    box.children = children;
    box.slotted = slotted;
    return box.element;
  }

  /** Shows a child of the trail without moving it, or else `fallback`. */
  slot(owner: string | number, child: Element | undefined, fallback: Child | Gap): HTMLElement {
    // Where slots go by name, one without would take every child.
    if (!hasManualSlots) return this.draw('slot', owner, { name: 'none' }, [fallback]);
    return this.draw('slot', owner, {}, [!child && fallback], child);
  }

  /** Ends a drawing, and forgets what was not in it. */
  lift(): void {
    this.#previous = this.#current;
    this.#current = {};
  }
}

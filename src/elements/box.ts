import type { Attributes } from '../core/crumb.js';
import { isString } from '../core/guards.js';
import { setAttribute } from './dom.js';

/** Text, a node, or a node to make, which is made again when its `key` changes. */
export type Filling = string | Node | { readonly key: string; readonly make: () => Node };

/**
 * An element of the shadow DOM that is only touched where it changes. A template for each crumb
 * takes a quarter longer to mount, and Lit's templates do not parse in XHTML.
 */
export class Box {
  readonly element: HTMLElement;
  #attributes: Attributes = {};
  #content: unknown = '';

  constructor(tag: string, attributes: Attributes = {}) {
    this.element = document.createElement(tag);
    this.set(attributes);
  }

  set(attributes: Attributes): void {
    const old = this.#attributes;
    this.#attributes = attributes;
    for (const name in old) if (!(name in attributes)) this.element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === old[name]) continue;
      // A CSP may refuse the attribute, but not the property.
      if (name === 'style') this.element.style.cssText = String(value ?? '');
      else setAttribute(this.element, name, value);
    }
  }

  /** Replaces all children, since a page translator may have swapped the text node out. */
  fill(content: Filling): void {
    const isMade = !isString(content) && 'make' in content;
    const key = isMade ? content.key : content;
    if (key !== this.#content) this.element.replaceChildren(isMade ? content.make() : content);
    this.#content = key;
  }
}

/** jsdom cannot assign a slot, nor happy-dom one that is not yet in place. */
const hasManualSlots =
  globalThis.HTMLSlotElement &&
  'assign' in HTMLSlotElement.prototype &&
  !('happyDOM' in globalThis);

/** Shows a child of the trail where it is needed, without moving it. */
export class Slot extends Box {
  declare readonly element: HTMLSlotElement;
  #child?: Element;

  constructor() {
    // Where slots go by name, one without would take every child.
    super('slot', hasManualSlots ? {} : { name: 'none' });
  }

  /** Shows `child` if there is one, or else `fallback`. */
  show(child: Element | undefined, fallback: Filling): void {
    const shown = hasManualSlots ? child : undefined;
    if (shown !== this.#child) this.element.assign(...(shown ? [shown] : []));
    this.#child = shown;
    this.fill(shown ? '' : fallback);
  }
}

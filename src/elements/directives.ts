import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { Attributes } from '../core/crumb.js';
import { isString } from '../core/guards.js';
import { isElement, setAttribute } from './dom.js';

/** Text, a node, or a node to make, which is made again when its `key` changes. */
export type Filling = string | Node | { readonly key: string; readonly make: () => Node };

const NO_ATTRIBUTES: Attributes = {};

/** Sets attributes whose names are not known beforehand. */
function updateAttributes(element: Element, attributes: Attributes, old = NO_ATTRIBUTES): void {
  if (attributes === old) return;
  for (const name in old) if (!(name in attributes)) element.removeAttribute(name);
  for (const name in attributes) {
    const value = attributes[name];
    if (value === old[name]) continue;
    // A CSP may refuse the attribute, but not the property.
    if (name === 'style' && isElement(element)) element.style.cssText = String(value);
    else setAttribute(element, name, value);
  }
}

/** Replaces all children. A child binding would go on writing to a text node that a page translator has swapped out. */
function updateChildren(element: Element, content: Filling, old: Filling = ''): void {
  if (isString(content)) {
    if (content !== old) element.textContent = content;
  } else if ('make' in content) {
    const isSame = !isString(old) && 'make' in old && old.key === content.key;
    if (!isSame) element.replaceChildren(content.make());
  } else if (content.parentNode !== element) element.replaceChildren(content);
}

/** What a slot shows: a child of the trail if there is one, or else `fallback`. */
export interface Slotted {
  readonly child?: Element;
  readonly fallback: Filling;
}

function updateSlot(slot: HTMLSlotElement, { child, fallback }: Slotted, old?: Slotted): void {
  // The DOMs of test runners: jsdom cannot assign a slot, nor happy-dom one that is not yet in place.
  if (!slot.assign || 'happyDOM' in window) return updateChildren(slot, fallback, old?.fallback);
  if (child !== old?.child) slot.assign(...(child ? [child] : []));
  updateChildren(slot, child ? '' : fallback, old?.child ? '' : old?.fallback);
}

/** Makes a directive for an element from a function that takes its new value and the last. */
function updating<Value, Target extends Element>(
  apply: (element: Target, value: Value, old?: Value) => void,
): (value: Value) => unknown {
  return directive(
    class extends Directive {
      #old?: Value;

      render(value: Value): unknown {
        return value;
      }

      override update({ element }: ElementPart, [value]: [Value]): unknown {
        apply(element as Target, value, this.#old);
        this.#old = value;
        return noChange;
      }
    },
  );
}

export const styled = updating((element: HTMLElement, style: string, old = '') => {
  if (style !== old) element.style.cssText = style;
});

export const filled = updating(updateChildren);

export const showing = updating(updateSlot);

export const attributed = updating(updateAttributes);

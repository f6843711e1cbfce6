import { noChange, type LitElement } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import type { Attributes } from '../core/crumb/types.js';
import { isArray, isSameList, listOf } from '../core/guards.js';
import { setAttribute } from './dom.js';

class SpreadDirective extends Directive {
  #old: Attributes = {};

  render(_attributes: Attributes): unknown {
    return noChange;
  }

  override update({ element }: ElementPart, [attributes]: [Attributes]): unknown {
    for (const name in this.#old) if (!(name in attributes)) setAttribute(element, name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === this.#old[name]) continue;
      // A CSP may refuse the attribute, but not the property.
      if (name === 'style') (element as HTMLElement).style.cssText = String(value ?? '');
      else setAttribute(element, name, value);
    }
    this.#old = attributes;
    return noChange;
  }
}

/** Gives an element these attributes, and takes off those that it was given before. */
export const spread = directive(SpreadDirective);

/** jsdom cannot assign a slot, nor happy-dom one that is not yet in place. */
const hasManualSlots =
  globalThis.HTMLSlotElement &&
  'assign' in HTMLSlotElement.prototype &&
  !('happyDOM' in globalThis);

/** A shadow root from the page's HTML keeps its way of assigning slots. */
export const isDeclarative = (root: Node & { slotAssignment?: string }): boolean =>
  hasManualSlots && root.slotAssignment === 'named';

class ShowDirective extends Directive {
  #content: Node | string = '';
  #assigned: readonly Node[] = [];

  render(_content: Node | string, _child?: Element | readonly Node[]): unknown {
    return noChange;
  }

  override update(
    { element, options }: ElementPart,
    [content, child]: [Node | string, (Element | readonly Node[])?],
  ): unknown {
    // Where slots go by name, one without would take every child.
    const canAssign = hasManualSlots && !isDeclarative((options?.host as LitElement).renderRoot);
    if (!canAssign && element.localName === 'slot' && !isArray(child))
      element.setAttribute('name', 'none');
    const assigned = canAssign && child ? listOf<Node>(child) : [];
    if (!isSameList(assigned, this.#assigned))
      (element as HTMLSlotElement).assign(...(assigned as Element[]));
    this.#assigned = assigned;
    const own = assigned.length ? '' : content;
    if (own !== this.#content) element.replaceChildren(own);
    this.#content = own;
    return noChange;
  }
}

/**
 * Has an element show text or a node. Lit's own text binding would write to a node that a page
 * translator has swapped out. A `<slot>` shows the trail's `child` instead, without moving it.
 */
export const show = directive(ShowDirective);

import { noChange, type ElementPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { Attributes } from '../core/crumb.js';
import { isFunction, isString } from '../core/guards.js';
import { isElement, setAttribute } from './dom.js';

class SpreadDirective extends Directive {
  #applied: Attributes = {};

  render(attributes: Attributes): unknown {
    return attributes;
  }

  override update({ element }: ElementPart, [attributes]: [Attributes]): unknown {
    const old = this.#applied;
    if (attributes === old) return noChange;
    this.#applied = attributes;
    for (const name in old) if (!(name in attributes)) element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value === old[name]) continue;
      // A CSP may refuse the attribute, but not the property.
      if (name === 'style' && isElement(element)) element.style.cssText = String(value);
      else setAttribute(element, name, value);
    }
    return noChange;
  }
}

/** Sets attributes whose names are not known beforehand. */
export const spread = directive(SpreadDirective);

type Filling = string | Node | (() => Node);

class FillDirective extends Directive {
  #version: unknown = '';

  render(content: Filling, version: unknown = content): unknown {
    return version;
  }

  override update(
    { element }: ElementPart,
    [content, version = content]: [Filling, unknown?],
  ): unknown {
    // Another entry may have taken a node in the meantime.
    const isInPlace = isString(content) || isFunction(content) || content.parentNode === element;
    if (version === this.#version && isInPlace) return noChange;
    this.#version = version;
    if (isString(content)) element.textContent = content;
    else element.replaceChildren(typeof content === 'function' ? content() : content);
    return noChange;
  }
}

/**
 * Replaces an element's children when `version` changes. A child binding would go on writing to a
 * text node that a page translator has swapped out.
 */
export const fill = directive(FillDirective);

class SlotDirective extends FillDirective {
  #assigned?: Element;

  override render(content: Filling, assigned?: unknown): unknown {
    return assigned ?? content;
  }

  override update(part: ElementPart, [fallback, element]: [Filling, unknown?]): unknown {
    const slot = part.element as HTMLSlotElement;
    const assigned = isElement(element) ? element : undefined;
    // Without manual slots, as in the DOMs of test runners, the first would take every child.
    if (!slot.assign) {
      slot.name ||= 'none';
      return super.update(part, [fallback]);
    }
    if (assigned !== this.#assigned) slot.assign(...(assigned ? [assigned] : []));
    this.#assigned = assigned;
    return super.update(part, [assigned ? '' : fallback]);
  }
}

/** Has a slot show a child of the trail, or else `fallback`. */
export const show = directive(SlotDirective);

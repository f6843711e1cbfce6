import type { Attributes } from '../core/types.js';
import { setAttribute } from './base-element.js';
import type { Item } from './item.js';

const applied = new WeakMap<Element, Attributes>();

/** Sets attributes, and removes those that only the last call for this element set. */
export const spread = (element: HTMLElement, attributes: Attributes): void => {
  const old = applied.get(element);
  for (const name in old ? { ...old, ...attributes } : attributes) {
    const value = attributes[name];
    if (value === old?.[name]) continue;
    // A CSP may refuse the attribute, but not the property.
    if (name === 'style') element.style.cssText = value as string;
    else setAttribute(element, name, value);
  }
  applied.set(element, attributes);
};

/**
 * Marks the author's nodes as current, or not without `currentType`. That also clears the marks
 * that a server or a router left there, since only one may stand.
 */
export const markCurrent = (
  { written, shown, control, link }: Item,
  currentType?: string,
): void => {
  written?.showCurrent(!!currentType);
  if (written)
    setAttribute(written, 'aria-current', shown === written && !link && !control && currentType);
  if (control) setAttribute(control, 'aria-current', currentType);
};

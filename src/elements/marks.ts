import type { Attributes } from '../core/types.js';
import { setAttribute } from './base-element.js';
import type { Item } from './item.js';

const applied = new WeakMap<Element, Attributes>();

/** Sets attributes, and removes those that only the last call for this element set. */
const spread = (element: Element, attributes: Attributes): void => {
  const old = applied.get(element) ?? {};
  for (const name in { ...old, ...attributes }) {
    if (attributes[name] !== old[name]) setAttribute(element, name, attributes[name]);
  }
  applied.set(element, attributes);
};

/**
 * Gives one element of a crumb `aria-current`, or none without `currentType`. It clears the marks
 * that a server or a router left on the author's nodes, since only one may stand.
 */
export const markCurrent = (
  { written, shown, control, link }: Item,
  body?: Element,
  currentType?: string,
): void => {
  const holder = control ?? (shown === written && !link ? written : body);
  written?.showCurrent(!!currentType);
  for (const node of [written, control, body]) {
    if (node) setAttribute(node, 'aria-current', node === holder && currentType);
  }
};

/** Sets the attributes of a crumb's link or text. `squeezed` says that it lacks room for its label. */
export const markBody = (
  { crumb, control, link, short, style, name, attributes }: Item,
  body: HTMLElement,
  squeezed?: boolean,
): void => {
  if (style || body.style.length) body.style.cssText = style;
  if (control) spread(control, { 'aria-label': name });
  spread(body, {
    title: !!(short || style || squeezed) && crumb.label,
    ...(!control && { 'aria-label': name, role: name && !link && 'img' }),
    ...attributes,
  });
};

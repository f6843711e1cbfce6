import { isElement } from '../dom.js';
import type { View } from '../view.js';

/** Scrolls a row to its current crumb. Gives the position, and does nothing if it is `previous`. */
export function scrollToCurrent(view: View, row: HTMLElement, previous?: number): number {
  const current = view.bodies.at(view.snapshot.items.findIndex(({ crumb }) => crumb.current));
  const left = current ? current.offsetLeft + (current.offsetWidth - row.clientWidth) / 2 : 0;
  // While the layout stays, so does the place that the visitor scrolled to.
  if (left !== previous) row.scrollLeft = left;
  return left;
}

/** A browser leaves a focused link where it is, if any sliver of it shows. */
export function revealFocused({ target, currentTarget }: Event): void {
  const [row, focused] = [currentTarget, target].filter(isElement);
  if (row?.matches('.scroll')) focused?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Follows the two inherited styles that no selector or flex container can see. */
export function followInheritedStyles(row: HTMLElement): void {
  const { direction, textAlign } = getComputedStyle(row);
  const alignment = /center|right|left|end/.exec(textAlign)?.[0] ?? '';
  row.toggleAttribute('data-rtl', direction === 'rtl');
  row.style.setProperty('--bc-justify', alignment);
}

/**
 * Chrome counts a move from the layout that was measured as a layout shift, although that layout
 * was never painted. Boxes that are made anew have no earlier position.
 */
export function forgetPositions(view: View): void {
  const list = view.find('.list');
  if (!list || view.focused) return;
  list.style.display = 'none';
  // Reading a style has the browser drop the boxes now.
  if (getComputedStyle(list).display) list.style.display = '';
}

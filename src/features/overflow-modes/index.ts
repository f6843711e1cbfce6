import type { Behaviour } from '../../elements/behaviour.js';
import { isElement } from '../../elements/dom.js';
import { use } from '../../elements/features.js';
import type { Item } from '../../elements/item.js';
import { layoutHiding, type Layout, type Sizes } from '../../elements/layout/fit.js';
import type { View } from '../../elements/view.js';
import styles from './styles.css?inline';

/** The room for a back link's chevron, in em, as in the stylesheet. */
const BACK_CHEVRON = 1;

/** The nearest crumb before the current one that leads somewhere, or -1. */
function parentIndex(items: readonly Item[]): number {
  const current = items.findIndex(({ crumb }) => crumb.current);
  const ancestors = current < 0 ? items : items.slice(0, current);
  return ancestors.findLastIndex(({ linked, control }) => linked || control);
}

/** Shows only the crumb at `back`, as a back link. */
function backLink(layout: Layout, { crumbs, room, frame, em }: Sizes, back: number): Layout {
  const cap = room - frame;
  const states = crumbs.map(({ label }, i) => {
    if (i !== back) return 'hidden';
    return label + BACK_CHEVRON * em > cap ? 'shortened' : undefined;
  });
  const style = `${layout.style}; --bc-cap: ${cap.toFixed(2)}px`;
  return { ...layout, to: layout.from, states, classes: 'tight back-link', style };
}

/** A browser leaves a focused link where it is, if any sliver of it shows. */
function revealFocused({ target, currentTarget }: Event): void {
  const [row, focused] = [currentTarget, target].filter(isElement);
  if (row?.matches('.scroll')) focused?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** The ways to give way other than collapsing. */
function otherModes(view: View): Behaviour {
  const { host } = view;
  let scrollLeft: number | undefined;

  function scrollToCurrent(row: HTMLElement): void {
    const current = view.bodies.at(view.snapshot.items.findIndex(({ crumb }) => crumb.current));
    const left = current ? current.offsetLeft + (current.offsetWidth - row.clientWidth) / 2 : 0;
    // While the layout stays, so does the place that the visitor scrolled to.
    if (left !== scrollLeft) row.scrollLeft = left;
    scrollLeft = left;
    row.addEventListener('focusin', revealFocused);
  }

  return {
    arrange(layout, { rules, sizes }) {
      const { overflow } = host;
      if (overflow === 'wrap' || overflow === 'scroll')
        return { ...layoutHiding(rules), classes: overflow };
      const back = overflow === 'parent' ? parentIndex(view.snapshot.items) : -1;
      return sizes && back >= 0 ? backLink(layout, sizes, back) : layout;
    },

    hostResized(row) {
      if (host.overflow === 'scroll') scrollToCurrent(row);
      if (host.overflow !== 'wrap') return;
      // The lines of a flex container do not follow `text-align` by themselves.
      const alignment = /center|right|left|end/.exec(getComputedStyle(row).textAlign)?.[0];
      row.style.setProperty('--bc-justify', alignment ?? '');
    },
  };
}

use({
  name: 'overflow-modes',
  styles,
  create: otherModes,
});

import { isElement } from '../../../elements/dom.js';
import { Feature, type Fitting } from '../../../elements/feature.js';
import { layoutHiding, type Layout, type Sizes } from '../../../elements/layout/fit.js';
import type { ShownCrumb } from '../../../elements/shown-crumb.js';
import styles from './styles.css?inline';

/** The room for a back link's chevron, in em, as in the stylesheet. */
const BACK_CHEVRON = 1;

/** The nearest crumb before the current one that leads somewhere, or -1. */
function parentIndex(shown: readonly ShownCrumb[]): number {
  const current = shown.findIndex(({ crumb }) => crumb.current);
  const ancestors = current < 0 ? shown : shown.slice(0, current);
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
export class OverflowModes extends Feature {
  static readonly id = 'overflow-modes';
  static readonly styles = styles;
  #scrollLeft?: number;

  override arrange(layout: Layout, { snapshot, rules, sizes }: Fitting): Layout {
    const { overflow } = this.host;
    if (overflow === 'wrap' || overflow === 'scroll')
      return { ...layoutHiding(rules), classes: overflow };
    const back = overflow === 'parent' ? parentIndex(snapshot.shown) : -1;
    return sizes && back >= 0 ? backLink(layout, sizes, back) : layout;
  }

  override hostResized(row: HTMLElement): void {
    if (this.host.overflow === 'scroll') this.#scrollToCurrent(row);
    if (this.host.overflow !== 'wrap') return;
    // The lines of a flex container do not follow `text-align` by themselves.
    const alignment = /center|right|left|end/.exec(getComputedStyle(row).textAlign)?.[0];
    row.style.setProperty('--bc-justify', alignment ?? '');
  }

  #scrollToCurrent(row: HTMLElement): void {
    const { bodies, snapshot } = this.view;
    const current = bodies.at(snapshot.shown.findIndex(({ crumb }) => crumb.current));
    const excess = (current?.offsetWidth ?? 0) - row.clientWidth;
    // Centred, but one that is wider than the row shows its start.
    const shift = excess < 0 ? excess / 2 : getComputedStyle(row).direction === 'rtl' ? excess : 0;
    const left = current ? current.offsetLeft + shift : 0;
    // While the layout stays, so does the place that the visitor scrolled to.
    if (left !== this.#scrollLeft) row.scrollLeft = left;
    this.#scrollLeft = left;
    row.addEventListener('focusin', revealFocused);
  }
}

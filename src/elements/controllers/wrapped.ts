import type { ReactiveController } from 'lit';
import { isAlike } from '../../core/alike.js';
import type { Wrapped } from '../children/wrapped.js';
import { isElement } from '../dom.js';
import type { Layout } from '../layout/fit.js';
import { fitterOf, type Fitter } from '../layout/fitter.js';
import { boxAround, isOnOneLine } from '../layout/one-line.js';
import type { Snapshot } from '../snapshot.js';
import type { View } from '../view.js';
import type { OverflowController } from './overflow.js';

/** Whether options or features want the trail to show something other than the markup does. */
function asksForRow(
  { shown, pretext, posttext }: Snapshot,
  { crumbs }: Wrapped,
  layout: Layout,
): boolean {
  const isAsWritten = (item: Snapshot['shown'][number], i: number): boolean =>
    item.content === (crumbs[i]?.label || 'Home') && !/house|shortened/.test(item.classes);
  return (
    !!(pretext ?? posttext ?? layout.isReversed) ||
    shown.length !== crumbs.length ||
    !shown.every(isAsWritten)
  );
}

/** Shows the page's own trail while that fits on one line, and otherwise the row. */
export class WrappedController implements ReactiveController {
  readonly #view: View;
  readonly #overflow: OverflowController;
  #fitter?: Fitter;
  #watched: Element[] = [];
  #fits = true;
  /** The row shows whatever the room. */
  #isRowAsked = false;
  /** What the markup was last measured for. */
  #measured?: unknown;

  constructor(view: View, overflow: OverflowController) {
    this.#view = view;
    this.#overflow = overflow;
    view.host.addController(this);
  }

  showsMarkup(snapshot: Snapshot, layout: Layout): boolean {
    const { wrapped } = snapshot;
    if (!wrapped) return false;
    const { maxItems = Infinity, overflow } = this.#view.host;
    const { length } = wrapped.crumbs;
    this.#isRowAsked = length > maxItems || (length > 0 && asksForRow(snapshot, wrapped, layout));
    return !this.#isRowAsked && (this.#fits || !length || overflow === 'wrap');
  }

  /** Its room may change with any box around it, and its width with any of its nodes. */
  watch(): void {
    const { host, snapshot } = this.#view;
    const { wrapped } = snapshot;
    if (!wrapped && !this.#fitter) return;
    const elements: Element[] = wrapped?.nodes.filter(isElement) ?? [];
    for (let at: Element | null = host; wrapped && at; at = at.parentElement) elements.push(at);
    this.hostDisconnected();
    this.#watched = elements;
    this.#fitter = fitterOf(host);
    for (const element of elements) this.#fitter.watch(element, this);
  }

  hostDisconnected(): void {
    for (const element of this.#watched.splice(0)) this.#fitter?.unwatch(element, this);
  }

  *fit(): Generator<void> {
    const view = this.#view;
    const { host, state } = view;
    const { wrapped } = state.snapshot;
    if (!wrapped?.crumbs.length || this.#isRowAsked || host.overflow === 'wrap') return;
    const box = boxAround(host);
    // As a flex item, a trail grows with its markup.
    const boxes = box === host && host.parentElement ? [box, boxAround(host.parentElement)] : [box];
    const widths = this.#watched
      .filter((one) => one.contains(host))
      .map(({ clientWidth }) => clientWidth);
    const measured = [host.innerHTML, widths, getComputedStyle(host).font];
    if (!state.showsMarkup && isAlike(measured, this.#measured)) return;
    this.#measured = measured;

    // The markup can be measured only in its place. The swap is undone before anything is painted.
    const swapped = state.showsMarkup ? [] : view.findAll('.wrapped, nav');
    yield;
    for (const one of swapped) one.toggleAttribute('hidden');
    yield;
    const fits = isOnOneLine(wrapped, boxes);
    yield;
    for (const one of swapped) one.toggleAttribute('hidden');
    this.#fits = fits;
    if (fits === state.showsMarkup) return;
    this.#swap(wrapped);
    yield;
    yield* this.#overflow.fit();
  }

  /** The focus stays with its crumb. */
  #swap({ crumbs }: Wrapped): void {
    const view = this.#view;
    const { focused, state } = view;
    const inRow = focused === view.button ? state.layout.from : view.indexOf(focused);
    const index = state.showsMarkup ? crumbs.findIndex(({ link }) => link === focused) : inRow;
    this.#fitter?.pause();
    view.redraw();
    const target = state.showsMarkup ? view.targets[index] : crumbs[index]?.link;
    if (focused && isElement(target)) target.focus({ preventScroll: true });
  }
}

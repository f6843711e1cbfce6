import type { ReactiveController } from 'lit';
import { isSameList } from '../../core/guards.js';
import { isAlike } from '../alike.js';
import type { Item } from '../item.js';
import {
  chooseLayout,
  layoutHiding,
  sum,
  TOLERANCE,
  type Layout,
  type Rules,
  type Sizes,
} from '../layout/fit.js';
import { fitterOf, type Fitter } from '../layout/fitter.js';
import { measure, pixels } from '../layout/measure.js';
import type { View } from '../view.js';
import type { Menu } from './menu.js';

/** The first, one for the button's arrival, and one for a parent that follows the trail's size. */
const MAX_LAYOUTS = 3;

/**
 * Chrome counts a move from the layout that was measured as a layout shift, although that layout
 * was never painted. Boxes that are made anew have no earlier position.
 */
function forgetPositions(view: View): void {
  const list = view.find('.list');
  if (!list || view.focused) return;
  list.style.display = 'none';
  // Reading a style has the browser drop the boxes now.
  if (getComputedStyle(list).display) list.style.display = '';
}

/** Fits a trail into its room, and does nothing while neither changes. */
export class OverflowController implements ReactiveController {
  readonly #view: View;
  readonly #menu: Menu;
  #fitter?: Fitter;
  #rules?: Rules;
  #items?: readonly Item[];
  /** Missing while everything fits. */
  #sizes?: Sizes;
  /** The row first. */
  #watched: HTMLElement[] = [];
  /** The crumbs have changed in a way that may change no size. */
  #needsFit = false;
  #room?: number;

  constructor(view: View, menu: Menu) {
    this.#view = view;
    this.#menu = menu;
  }

  /** The layout for the view's snapshot, from the sizes that are known. */
  nextLayout(): Layout {
    const { host, snapshot, behaviours } = this.#view;
    const { items } = snapshot;
    const { keepStart = 1, keepEnd = 1, maxItems = Infinity } = host;
    const endsInCurrent = !!items.at(-1)?.crumb.current;
    const rules = { count: items.length, keepStart, keepEnd, maxItems, endsInCurrent };
    // A roomy trail hears from the observer if its new content does not fit.
    this.#needsFit ||= !!this.#sizes && !isAlike([rules, items], [this.#rules, this.#items]);
    // What the width hid stays hidden until it is measured again, before the next paint.
    if (!isAlike(rules, this.#rules)) this.#sizes = undefined;
    this.#rules = rules;
    this.#items = items;

    let layout = this.#sizes ? chooseLayout(rules, this.#sizes) : layoutHiding(rules);
    if (!layout.style) this.#sizes = undefined;
    for (const behaviour of behaviours)
      layout = behaviour.arrange?.(layout, { rules, sizes: this.#sizes }) ?? layout;
    return layout;
  }

  hostUpdated(): void {
    // Hidden crumbs do not count towards the list's width, but may come to fit.
    const selector = this.#sizes ? '.row, .row > *, .hidden' : '.row, .row > *';
    const elements = [...this.#view.root.querySelectorAll<HTMLElement>(selector)];
    if (!this.#needsFit && isSameList(elements, this.#watched)) return;
    this.hostDisconnected();
    this.#needsFit = false;
    this.#watched = elements;
    this.#fitter = fitterOf(this.#view.host);
    for (const element of elements) this.#fitter.watch(element, this.#fit);
  }

  hostDisconnected(): void {
    for (const element of this.#watched.splice(0)) this.#fitter?.unwatch(element);
  }

  readonly #fit = (): Iterator<void> => this.#steps();

  *#steps(): Iterator<void> {
    const view = this.#view;
    const [row, ...contents] = this.#watched;
    const room = pixels(row, 'width');
    const used = sum(contents.map((element) => pixels(element, 'width')));
    if (row) for (const behaviour of view.behaviours) behaviour.hostResized?.(row);
    // One that is not displayed is reported again when it is.
    if (!row?.clientWidth) return;
    const wasPainted = this.#room !== undefined;
    if (view.isMenuOpen && room !== this.#room) {
      this.#fitter?.pause();
      this.#menu.close();
    }
    this.#room = room;
    const fits = !this.#sizes && used <= room + TOLERANCE && row.scrollWidth <= row.clientWidth;
    if (fits || view.isMenuOpen || view.isUnfolded) return;

    for (let tries = 0; tries < MAX_LAYOUTS; tries++) {
      yield;
      row.classList.replace('tight', 'relaxed');
      yield;
      this.#sizes = measure(view);
      this.#room = this.#sizes.room;
      yield;
      row.classList.replace('relaxed', 'tight');
      if (isAlike(this.nextLayout(), view.layout)) return;
      this.#fitter?.pause();
      view.redraw();
      if (!wasPainted) forgetPositions(view);
    }
  }
}

import type { ReactiveController } from 'lit';
import { isAlike } from '../../core/guards.js';
import type { Item } from '../item.js';
import {
  chooseLayout,
  layoutHiding,
  TOLERANCE,
  type Layout,
  type Rules,
  type Sizes,
} from '../layout/fit.js';
import { fitterOf, type Fittable, type Fitter } from '../layout/fitter.js';
import { measure, measureRoom, pixels } from '../layout/measure.js';
import type { View } from '../view.js';
import type { MenuController } from './menu.js';

/** The first, one for the button's arrival, and one for a parent that follows the trail's size. */
const MAX_LAYOUTS = 3;

const isClose = (a: number, b = Infinity): boolean => Math.abs(a - b) < TOLERANCE / 2;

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
export class OverflowController implements ReactiveController, Fittable {
  readonly #view: View;
  readonly #menu: MenuController;
  #fitter?: Fitter;
  #rules?: Rules;
  #items?: readonly Item[];
  /** Missing while everything fits. */
  #sizes?: Sizes;
  /** The watched elements, the row first, each with its last known width. */
  #widths = new Map<Element, number | undefined>();
  #needsFit = false;
  #room?: number;

  constructor(view: View, menu: MenuController) {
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
    return { ...layout, isReversed: host.reverse };
  }

  hostUpdated(): void {
    const { host, root, isMenuOpen } = this.#view;
    // Hidden crumbs do not count towards the list's width, but may come to fit.
    const selector = this.#sizes ? '.row, .row > *, .hidden' : '.row, .row > *';
    const elements = [...root.querySelectorAll(selector)];
    const fitter = (this.#fitter ??= fitterOf(host));
    const old = this.#widths;
    this.#widths = new Map(elements.map((element) => [element, old.get(element)]));
    for (const element of old.keys()) {
      // Watching the row anew has its size reported.
      const isAskedAgain = element === elements[0] && this.#needsFit && !isMenuOpen;
      if (this.#widths.has(element) && !isAskedAgain) continue;
      fitter.unwatch(element);
      old.delete(element);
    }
    for (const element of elements) if (!old.has(element)) fitter.watch(element, this);
  }

  hostDisconnected(): void {
    for (const element of this.#widths.keys()) this.#fitter?.unwatch(element);
    this.#widths.clear();
    this.#fitter = undefined;
  }

  noteWidth(element: Element, width: number): void {
    this.#needsFit ||= !isClose(width, this.#widths.get(element));
    this.#widths.set(element, width);
  }

  *fit(): Iterator<void> {
    const view = this.#view;
    const row = view.find('.row');
    const [room, ...contents] = this.#widths.values();
    // One that is not displayed is reported again when it is.
    if (!this.#needsFit || !row || !room) return;
    if (view.isMenuOpen && !isClose(room, this.#room)) {
      this.#fitter?.pause();
      this.#menu.close();
    }
    const wasPainted = this.#room !== undefined;
    this.#room = room;
    if (view.isMenuOpen) return;
    this.#needsFit = false;
    for (const behaviour of view.behaviours) behaviour.hostResized?.(row);
    const used = contents.reduce((total: number, width = 0) => total + width, 0);
    if (!this.#sizes && used <= room + TOLERANCE && row.scrollWidth <= row.clientWidth) return;

    yield;
    const isTight = row.classList.replace('tight', 'relaxed');
    yield;
    let sizes = measure(view);
    yield;
    if (isTight) row.classList.replace('relaxed', 'tight');
    for (let tries = 0; tries < MAX_LAYOUTS; tries++) {
      this.#sizes = sizes;
      if (isAlike(this.nextLayout(), view.layout)) return;
      this.#fitter?.pause();
      view.redraw();
      if (!wasPainted) forgetPositions(view);
      yield;
      const before = sizes;
      sizes = { ...before, ...measureRoom(view) };
      this.#room = sizes.room;
      // So that these sizes are no news when the observer reports them.
      for (const element of this.#widths.keys())
        this.#widths.set(element, pixels(element, 'width'));
      if (isClose(sizes.room, before.room) && isClose(sizes.button, before.button)) return;
      yield;
    }
  }
}

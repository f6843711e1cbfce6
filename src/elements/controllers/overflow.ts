import type { ReactiveController } from 'lit';
import { isSameList } from '../../core/guards.js';
import { isAlike } from '../../core/alike.js';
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
import type { OptionsElement } from '../options-element.js';
import type { Snapshot } from '../snapshot.js';
import type { View } from '../view.js';
import type { FeaturesController } from './features.js';
import type { MenusController } from './menus.js';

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

function rulesFor(host: OptionsElement, { shown }: Snapshot): Rules {
  // The first two have their defaults in the table of options.
  const { keepStart, keepEnd, maxItems = Infinity } = host;
  const endsInCurrent = !!shown.at(-1)?.crumb.current;
  const current = shown.findIndex(({ crumb }) => crumb.current);
  return {
    current,
    count: shown.length,
    keepStart: keepStart!,
    keepEnd: keepEnd!,
    maxItems,
    endsInCurrent,
  };
}

/** Fits a trail into its room, and does nothing while neither changes. */
export class OverflowController implements ReactiveController {
  readonly #view: View;
  readonly #features: FeaturesController;
  readonly #menus: MenusController;
  readonly #onResize: () => boolean;
  #fitter?: Fitter;
  #rules?: Rules;
  #room?: number;
  /** Missing while everything fits. */
  #sizes?: Sizes;
  /** A fit was put off, for the open menu's sake or the keyboard's. */
  #owesFit = false;
  /** The row first. */
  #watched: HTMLElement[] = [];

  constructor(
    view: View,
    features: FeaturesController,
    menus: MenusController,
    /** Gives whether the trail has other crumbs at its new size. */
    onResize: () => boolean,
  ) {
    this.#view = view;
    this.#features = features;
    this.#menus = menus;
    this.#onResize = onResize;
    view.host.addController(this);
  }

  /** The layout for a snapshot, from the sizes that are known. */
  layoutFor(snapshot: Snapshot): Layout {
    const rules = rulesFor(this.#view.host, snapshot);
    if (this.#sizes) {
      const hasNewRules = !isAlike(rules, this.#rules);
      // Watching anew brings a fit. A roomy trail hears from the observer if it comes to need one.
      if (hasNewRules || !isAlike(snapshot.shown, this.#view.snapshot.shown)) this.#unwatch();
      // Otherwise what the width hid stays hidden until it is measured again, before the next paint.
      if (hasNewRules) this.#sizes = undefined;
    }
    this.#rules = rules;

    let layout = this.#sizes ? chooseLayout(rules, this.#sizes) : layoutHiding(rules);
    if (!layout.style) this.#sizes = undefined;
    for (const feature of this.#features.all)
      layout = feature.arrange?.(layout, { snapshot, rules, sizes: this.#sizes }) ?? layout;
    return layout;
  }

  watch(): void {
    const { isMenuOpen, isUnfolded } = this.#view.state;
    if (this.#owesFit && !isMenuOpen && !isUnfolded) {
      this.#owesFit = false;
      this.#unwatch();
    }
    // Hidden crumbs do not count towards the list's width, but may come to fit.
    const elements = this.#view.findAll(`.row, .row > *, .parked${this.#sizes ? ', .hidden' : ''}`);
    if (isSameList(elements, this.#watched)) return;
    this.#unwatch();
    this.#watched = elements;
    this.#fitter = fitterOf(this.#view.host);
    for (const element of elements) this.#fitter.watch(element, this);
  }

  hostDisconnected(): void {
    this.#unwatch();
  }

  /** Between two yields it only reads or only writes, so that the fitter can batch all trails. */
  *fit(): Generator<void> {
    const view = this.#view;
    if (this.#onResize()) {
      yield;
      this.#fitter?.pause();
      view.host.requestUpdate();
      view.redraw();
      yield;
    }
    const [row] = this.#watched;
    if (!row?.matches('.row')) return;
    const room = pixels(row, 'width');
    const used = sum(Array.from(row.children, (element) => pixels(element, 'width')));
    for (const feature of this.#features.all) feature.hostResized?.(row);
    if (
      this.#menus.isOpen &&
      (!row.clientWidth || (view.state.isMenuOpen && room !== this.#room))
    ) {
      this.#fitter?.pause();
      this.#menus.close();
    }
    // One that is not displayed is reported again when it is.
    if (!row.clientWidth) return;
    const wasPainted = this.#room !== undefined;
    this.#room = room;
    const fits = !this.#sizes && used <= room + TOLERANCE && row.scrollWidth <= row.clientWidth;
    this.#owesFit = view.state.isMenuOpen || view.state.isUnfolded;
    if (fits || this.#owesFit) return;

    // The page's own markup may take the row's place meanwhile.
    for (let tries = 0; tries < MAX_LAYOUTS && row.isConnected; tries++) {
      yield;
      row.classList.replace('tight', 'relaxed');
      yield;
      if (!row.clientWidth) return void row.classList.replace('relaxed', 'tight');
      this.#sizes = measure(view);
      this.#room = this.#sizes.room;
      yield;
      row.classList.replace('relaxed', 'tight');
      if (isAlike(this.layoutFor(view.snapshot), view.state.layout)) return;
      this.#fitter?.pause();
      view.redraw();
      if (!wasPainted) forgetPositions(view);
    }
  }

  #unwatch(): void {
    for (const element of this.#watched.splice(0)) this.#fitter?.unwatch(element, this);
  }
}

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

export interface Overflow extends ReactiveController {
  /** The layout for the view's snapshot, from the sizes that are known. */
  nextLayout(): Layout;
}

function rulesFor({ host, snapshot: { items } }: View): Rules {
  // The first two have their defaults in the table of options.
  const { keepStart, keepEnd, maxItems = Infinity } = host;
  const endsInCurrent = !!items.at(-1)?.crumb.current;
  return { count: items.length, keepStart: keepStart!, keepEnd: keepEnd!, maxItems, endsInCurrent };
}

/** Fits a trail into its room, and does nothing while neither changes. */
export function overflowFor(view: View, menu: Menu): Overflow {
  let fitter: Fitter | undefined;
  let lastRules: Rules | undefined;
  let lastItems: readonly Item[] | undefined;
  let lastRoom: number | undefined;
  /** Missing while everything fits. */
  let sizes: Sizes | undefined;
  /** The row first. */
  let watched: HTMLElement[] = [];

  function unwatch(): void {
    for (const element of watched.splice(0)) fitter?.unwatch(element);
  }

  function nextLayout(): Layout {
    const { items } = view.snapshot;
    const rules = rulesFor(view);
    // Watching anew brings a fit. A roomy trail hears from the observer if it comes to need one.
    if (sizes && !isAlike([rules, items], [lastRules, lastItems])) unwatch();
    // What the width hid stays hidden until it is measured again, before the next paint.
    if (!isAlike(rules, lastRules)) sizes = undefined;
    lastRules = rules;
    lastItems = items;

    let layout = sizes ? chooseLayout(rules, sizes) : layoutHiding(rules);
    if (!layout.style) sizes = undefined;
    for (const behaviour of view.behaviours)
      layout = behaviour.arrange?.(layout, { rules, sizes }) ?? layout;
    return layout;
  }

  function* fit(): Iterator<void> {
    const [row, ...contents] = watched;
    const room = pixels(row, 'width');
    const used = sum(contents.map((element) => pixels(element, 'width')));
    if (row) for (const behaviour of view.behaviours) behaviour.hostResized?.(row);
    // One that is not displayed is reported again when it is.
    if (!row?.clientWidth) return;
    const wasPainted = lastRoom !== undefined;
    if (view.isMenuOpen && room !== lastRoom) {
      fitter?.pause();
      menu.close();
    }
    lastRoom = room;
    const fits = !sizes && used <= room + TOLERANCE && row.scrollWidth <= row.clientWidth;
    if (fits || view.isMenuOpen || view.isUnfolded) return;

    for (let tries = 0; tries < MAX_LAYOUTS; tries++) {
      yield;
      row.classList.replace('tight', 'relaxed');
      yield;
      sizes = measure(view);
      for (const behaviour of view.behaviours) sizes = behaviour.measure?.(sizes) ?? sizes;
      lastRoom = sizes.room;
      yield;
      row.classList.replace('relaxed', 'tight');
      if (isAlike(nextLayout(), view.layout)) return;
      fitter?.pause();
      view.redraw();
      if (!wasPainted) forgetPositions(view);
    }
  }

  return {
    nextLayout,

    hostUpdated() {
      // Hidden crumbs do not count towards the list's width, but may come to fit.
      const selector = sizes ? '.row, .row > *, .hidden' : '.row, .row > *';
      const elements = [...view.root.querySelectorAll<HTMLElement>(selector)];
      if (isSameList(elements, watched)) return;
      unwatch();
      watched = elements;
      fitter = fitterOf(view.host);
      for (const element of elements) fitter.watch(element, fit);
    },

    hostDisconnected: unwatch,
  };
}

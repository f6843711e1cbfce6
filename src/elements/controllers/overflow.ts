import type { ReactiveController } from 'lit';
import { hasSameValues, isSameList } from '../../core/guards.js';
import type { Item } from '../item.js';
import {
  followInheritedStyles,
  forgetPositions,
  revealFocused,
  scrollToCurrent,
} from '../layout/align.js';
import {
  chooseLayout,
  roomyLayout,
  TOLERANCE,
  type Layout,
  type Rules,
  type Sizes,
} from '../layout/fit.js';
import { fitterOf, type Fittable, type Fitter } from '../layout/fitter.js';
import { measure, measureRoom, pixels } from '../layout/measure.js';
import type { View } from '../view.js';
import type { MenuController } from './menu.js';

const isSameLayout = (a: Layout, b: Layout): boolean => JSON.stringify(a) === JSON.stringify(b);

const isClose = (a: number, b = Infinity): boolean => Math.abs(a - b) < TOLERANCE / 2;

/** The nearest crumb before the current one that leads somewhere. */
function parentIndex(items: readonly Item[]): number | undefined {
  const current = items.findIndex(({ crumb }) => crumb.current);
  const ancestors = current < 0 ? items : items.slice(0, current);
  const index = ancestors.findLastIndex(({ linked, control }) => linked || control);
  return index < 0 ? undefined : index;
}

/** Fits a trail into its room, and does nothing while neither changes. */
export class OverflowController implements ReactiveController, Fittable {
  readonly #view: View;
  readonly #menu: MenuController;
  #fitter?: Fitter;
  #layout: Layout = { from: 0, to: 0, buttonIndex: 0, shortened: [] };
  /** What the layout was chosen for. */
  #rules?: Rules;
  #inputs: unknown[] = [];
  #sizes?: Sizes;
  /** The watched elements, the row first, each with its last known width. */
  #widths = new Map<Element, number | undefined>();
  #needsFit = false;
  #wasPainted = false;
  #room?: number;
  #scrollLeft?: number;

  constructor(view: View, menu: MenuController) {
    this.#view = view;
    this.#menu = menu;
    view.host.addController(this);
  }

  get layout(): Layout {
    return this.#layout;
  }

  hostUpdate(): void {
    const { host, snapshot } = this.#view;
    const { items } = snapshot;
    const { overflow, keepStart = 1, keepEnd = 1, maxItems = Infinity } = host;
    const inputs = [items, overflow, keepStart, keepEnd, maxItems];
    if (isSameList(inputs, this.#inputs)) return;

    const rules = {
      count: items.length,
      keepStart,
      keepEnd,
      maxItems,
      endsInCurrent: !!items.at(-1)?.crumb.current,
      back: overflow === 'parent' ? parentIndex(items) : undefined,
    };
    const isNewMode = overflow !== this.#inputs[1];
    // A roomy trail hears from the observer if its new content does not fit.
    this.#needsFit ||= !!this.#layout.style || isNewMode || overflow === 'scroll';
    // What the width hid stays hidden until it is measured again, before the next paint.
    if (isNewMode || !this.#rules || !hasSameValues(rules, this.#rules))
      this.#layout = roomyLayout(rules);
    this.#inputs = inputs;
    this.#rules = rules;
  }

  hostUpdated(): void {
    const { host, root } = this.#view;
    // Hidden crumbs do not count towards the list's width, but may come to fit.
    const selector = this.#layout.style ? '.row, .row > *, .hidden' : '.row, .row > *';
    const elements = host.isConnected ? [...root.querySelectorAll(selector)] : [];
    const fitter = (this.#fitter ??= fitterOf(host));
    const old = this.#widths;
    this.#widths = new Map(elements.map((element) => [element, old.get(element)]));
    for (const element of old.keys()) if (!this.#widths.has(element)) fitter.unwatch(element);
    for (const element of elements) if (!old.has(element)) fitter.watch(element, this);

    const [row] = elements;
    if (row && this.#needsFit && old.has(row) && !this.#menu.isOpen) fitter.watch(row, this);
    if (host.overflow === 'scroll') row?.addEventListener('focusin', revealFocused);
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

  prepare(): boolean {
    const view = this.#view;
    const { overflow, separator } = view.host;
    const row = view.find('.row');
    const [room, ...contents] = this.#widths.values();
    // One that is not displayed is reported again when it is.
    if (!this.#needsFit || !row || !room) return false;

    if (this.#menu.isOpen && !isClose(room, this.#room)) {
      this.#fitter?.pause();
      this.#menu.close();
    }
    this.#wasPainted = this.#room !== undefined;
    this.#room = room;
    if (this.#menu.isOpen) return false;
    this.#needsFit = false;

    if (overflow === 'wrap' || separator || view.snapshot.extras.separator)
      followInheritedStyles(row);
    if (overflow === 'scroll') this.#scrollLeft = scrollToCurrent(view, row, this.#scrollLeft);
    if (overflow === 'wrap' || overflow === 'scroll') return false;
    const used = contents.reduce((total: number, width = 0) => total + width, 0);
    return !!this.#layout.style || used > room + TOLERANCE || row.scrollWidth > row.clientWidth;
  }

  relax(isRelaxed: boolean): void {
    const { shortened, back, squeezed } = this.#layout;
    if (shortened.length || back !== undefined || squeezed)
      this.#view.find('.row')?.toggleAttribute('data-relaxed', isRelaxed);
  }

  measure(): void {
    this.#sizes = measure(this.#view, this.#rules?.back);
  }

  apply(): boolean {
    if (!this.#rules || !this.#sizes) return false;
    const layout = chooseLayout(this.#rules, this.#sizes);
    if (isSameLayout(layout, this.#layout)) return false;
    this.#layout = layout;
    this.#fitter?.pause();
    this.#view.redraw();
    if (!this.#wasPainted) forgetPositions(this.#view);
    return true;
  }

  verify(): boolean {
    const before = this.#sizes;
    if (!before) return false;
    const after = { ...before, ...measureRoom(this.#view) };
    this.#sizes = after;
    // So that these sizes are no news when the observer reports them.
    for (const element of this.#widths.keys()) this.#widths.set(element, pixels(element, 'width'));
    this.#room = after.room;
    return !isClose(after.room, before.room) || !isClose(after.button, before.button);
  }
}

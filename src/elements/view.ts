import { Reports } from '../core/errors/reports.js';
import type { Behaviour } from './behaviour.js';
import { rootOf } from './dom.js';
import { reportError } from './events.js';
import type { Layout } from './layout/fit.js';
import type { OptionsElement } from './options-element.js';
import { Pen } from './pen.js';
import { EMPTY_SNAPSHOT } from './snapshot.js';
import { watchMarkup, type MarkupWatcher } from './watch-markup.js';

/** What a trail shares with its controllers: what it has drawn, and the way around its shadow DOM. */
export class View {
  snapshot = EMPTY_SNAPSHOT;
  /** There from the first update on. */
  layout!: Layout;
  /** Each item's link or text, root first. */
  bodies: HTMLElement[] = [];
  isMenuOpen = false;
  /** It wraps instead of shortening, while the keyboard is on a shortened link. */
  isUnfolded = false;
  readonly pen = new Pen();
  readonly behaviours: Behaviour[] = [];
  /** For problems that an update meets. */
  readonly reports = new Reports((error) => reportError(this.host, error));

  readonly markup: MarkupWatcher;

  constructor(
    readonly host: OptionsElement,
    readonly root: ShadowRoot,
    /** Draws the same snapshot again, at once. */
    readonly redraw: () => void,
  ) {
    this.markup = watchMarkup(host);
  }

  find(selector: string): HTMLElement | null {
    return this.root.querySelector(selector);
  }

  get button(): HTMLElement | null {
    return this.find('.more > button');
  }

  /** Turns the order of the trail into that of the screen, or back. */
  inOrder<T>(list: T[]): T[] {
    return this.layout.isReversed ? list.reverse() : list;
  }

  /** What takes the focus for each item: its own control, or its body. */
  get targets(): HTMLElement[] {
    return this.bodies.map((body, i) => this.snapshot.items[i]?.control ?? body);
  }

  /** The index of the item that has `element` as its target or in its drop-down, or -1. */
  indexOf(element: Element | undefined): number {
    const { items } = this.snapshot;
    return this.targets.findIndex(
      (target, i) => target === element || items[i]?.element?.contains(element ?? null),
    );
  }

  /** Whether the menu is open and has this item in it. */
  isListed(index: number): boolean {
    return this.isMenuOpen && index >= this.layout.from && index < this.layout.to;
  }

  /** The classes of an item's `<li>`: how its content is laid out, and how it gives way. */
  classesOf(index: number): string {
    const { snapshot, layout } = this;
    const { items, before } = snapshot;
    const isFirst = index === (layout.isReversed ? items.length - 1 : 0) && !before;
    const state = this.isListed(index) ? 'listed' : (layout.states[index] ?? '');
    return `${items[index]?.classes} ${state}${isFirst && state !== 'listed' ? ' first' : ''}`.trim();
  }

  /** The focused element, if it is in the trail. */
  get focused(): Element | undefined {
    let active = rootOf(this.host).activeElement;
    if (!this.host.contains(active)) return undefined;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active ?? undefined;
  }
}

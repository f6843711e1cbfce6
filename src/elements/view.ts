import { Reports } from '../core/errors/reports.js';
import type { Behaviour } from './behaviour.js';
import { rootOf } from './dom.js';
import { reportError } from './events.js';
import type { Layout } from './layout/fit.js';
import type { OptionsElement } from './options-element.js';
import { inOrder } from './render-state.js';
import { EMPTY_SNAPSHOT } from './snapshot.js';
import { watchMarkup, type MarkupWatcher } from './watch-markup.js';

/** What a trail shares with its controllers: what it has drawn, and the way around its shadow DOM. */
export class View {
  snapshot = EMPTY_SNAPSHOT;
  /** There from the first update on. */
  layout!: Layout;
  isMenuOpen = false;
  /** It wraps instead of shortening, while the keyboard is on a shortened link. */
  isUnfolded = false;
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

  /** Each item's link or text, root first. */
  get bodies(): HTMLElement[] {
    const bodies = [
      ...this.root.querySelectorAll<HTMLElement>('[part=item]:not(.more) > :first-child'),
    ];
    return bodies.length ? inOrder(this, bodies) : [];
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

  /** The focused element, if it is in the trail. */
  get focused(): Element | undefined {
    let active = rootOf(this.host).activeElement;
    if (!this.host.contains(active)) return undefined;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active ?? undefined;
  }
}

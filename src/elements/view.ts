import { Reports } from '../core/errors/reports.js';
import { rootOf } from './dom.js';
import { reportError } from './events.js';
import type { OptionsElement } from './options-element.js';
import { EMPTY_STATE, inOrder } from './render-state.js';
import type { Snapshot } from './snapshot.js';

/** What a trail hands to its controllers: what it has drawn, and the way around its shadow DOM. */
export class View {
  /** Only the element sets it, as it draws. */
  state = EMPTY_STATE;
  /** Each open menu's popover, with what that was opened for. Only `MenusController` changes it. */
  readonly openMenus = new Map<HTMLElement, string>();
  /** For problems that an update meets. */
  readonly reports = new Reports((error) => reportError(this.host, error));

  constructor(
    readonly host: OptionsElement,
    readonly root: ShadowRoot,
    /** Draws the same crumbs again, at once. */
    readonly redraw: () => void,
  ) {}

  get snapshot(): Snapshot {
    return this.state.snapshot;
  }

  find(selector: string): HTMLElement | null {
    return this.root.querySelector(selector);
  }

  findAll(selector: string): HTMLElement[] {
    return [...this.root.querySelectorAll<HTMLElement>(selector)];
  }

  get button(): HTMLElement | null {
    return this.find('.more > button');
  }

  /** Each shown crumb's link or text, root first. */
  get bodies(): HTMLElement[] {
    return inOrder(this.state, this.findAll('[part=item]:not(.more) > :first-child'));
  }

  /** What takes the focus for each shown crumb: its own control, or its body. */
  get targets(): HTMLElement[] {
    return this.bodies.map((body, i) => this.snapshot.shown[i]?.control ?? body);
  }

  /** The index of the crumb that has `element` as its target or in its drop-down, or -1. */
  indexOf(element: Element | undefined): number {
    const { shown } = this.snapshot;
    return this.targets.findIndex(
      (target, i) => target === element || shown[i]?.element?.contains(element ?? null),
    );
  }

  /** The focused element, if it is in the trail. */
  get focused(): Element | undefined {
    let active = rootOf(this.host).activeElement;
    if (!this.host.contains(active)) return undefined;
    active = this.root.activeElement ?? active;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active ?? undefined;
  }
}

import type { SourceCrumb } from '../core/crumb.js';
import type { Page } from '../core/page.js';
import type { Resolved } from '../core/resolved.js';
import { rootOf } from './dom.js';
import type { Item } from './item.js';
import type { OptionsElement } from './options-element.js';
import type { Extras } from './sources/markup.js';

/** The result of resolving a trail once. It is replaced as a whole, never edited. */
export interface Snapshot {
  /** Missing while the trail is not in a document. */
  readonly page?: Page;
  readonly trail: readonly Resolved<SourceCrumb>[];
  /** The same, unless the visitor's own way replaces it. */
  readonly usualTrail: readonly Resolved<SourceCrumb>[];
  /** What shows. It stays the same array while that does not change. */
  readonly items: readonly Item[];
  readonly extras: Extras;
  /** The built-in names, in the trail's language. */
  readonly names: { readonly landmark: string; readonly more: string };
}

export const EMPTY_SNAPSHOT: Snapshot = {
  trail: [],
  usualTrail: [],
  items: [],
  extras: {},
  names: { landmark: '', more: '' },
};

/** What a trail shares with its controllers: its snapshot, and the way around its shadow DOM. */
export class View {
  snapshot = EMPTY_SNAPSHOT;

  constructor(
    readonly host: OptionsElement,
    readonly root: ShadowRoot,
    /** Draws the trail again, at once. */
    readonly redraw: () => void,
  ) {}

  find(selector: string): HTMLElement | null {
    return this.root.querySelector(selector);
  }

  get button(): HTMLElement | null {
    return this.find('.more > button');
  }

  /** Each item's link or text, root first. */
  get bodies(): HTMLElement[] {
    const found = [
      ...this.root.querySelectorAll<HTMLElement>('[part=item]:not(.more) > :first-child'),
    ];
    return this.find('.reverse') ? found.reverse() : found;
  }

  /** What takes the focus for each of `items`: its own control, or its body. */
  targets(items = this.snapshot.items): HTMLElement[] {
    return this.bodies.map((body, i) => items[i]?.control ?? body);
  }

  /** The focused element, if it is in the trail. */
  get focused(): Element | undefined {
    let active = rootOf(this.host).activeElement;
    if (!this.host.contains(active)) return undefined;
    while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
    return active ?? undefined;
  }
}

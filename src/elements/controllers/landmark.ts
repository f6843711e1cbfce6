import type { ReactiveController } from 'lit';
import { perDocument } from '../dom.js';
import type { View } from '../view.js';

const inDocumentOrder = (a: View, b: View): number =>
  a.host.compareDocumentPosition(b.host) & a.host.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

function setName(view: View, name: string): void {
  const nav = view.find('nav');
  if (nav?.getAttribute('aria-label') !== name) nav?.setAttribute('aria-label', name);
}

/** Owns the names of a document's unnamed trails. Several get numbers, as landmarks must differ. */
class UnnamedTrails {
  readonly #views = new Set<View>();
  #isScheduled = false;

  include(view: View, isIncluded: boolean): void {
    if (isIncluded) this.#views.add(view);
    else if (!this.#views.delete(view)) return;
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    // Once for all the trails that mount together.
    queueMicrotask(() => this.#name());
  }

  #name(): void {
    this.#isScheduled = false;
    const byName = new Map<string, View[]>();
    for (const view of [...this.#views].sort(inDocumentOrder)) {
      const namesakes = byName.get(view.snapshot.words.label) ?? [];
      byName.set(view.snapshot.words.label, namesakes);
      namesakes.push(view);
    }
    for (const [name, views] of byName)
      views.forEach((view, i) => setName(view, views.length > 1 ? `${name} ${i + 1}` : name));
  }
}

const unnamedTrailsOf = perDocument(() => new UnnamedTrails());

/** Names the trail's landmark. */
export class LandmarkController implements ReactiveController {
  readonly #view: View;
  #unnamed?: UnnamedTrails;
  /** The name and its origin when it was last set; empty without a landmark. */
  #state = '';

  constructor(view: View) {
    this.#view = view;
  }

  hostUpdated(): void {
    const view = this.#view;
    const { host, snapshot } = view;
    const state = snapshot.items.length ? `${host.label} ${snapshot.words.label}` : '';
    if (state === this.#state) return;
    this.#state = state;
    this.#unnamed = unnamedTrailsOf(host);
    this.#unnamed.include(view, !!state && !host.label);
    if (host.label) setName(view, host.label);
  }

  hostDisconnected(): void {
    this.#unnamed?.include(this.#view, false);
    this.#state = '';
  }
}

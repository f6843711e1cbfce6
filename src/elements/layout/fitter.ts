import { perDocument, windowOf } from '../dom.js';

export interface Fittable {
  /** Fits a trail in steps, each of which only reads or only writes. */
  fit(): Iterator<void>;
}

/**
 * Owns the fitting of a document's trails. Its one observer runs after layout and before paint, so
 * no spill is ever seen, and it takes all trails through each step together.
 */
export class Fitter {
  readonly #window: Window;
  readonly #owners = new Map<Element, Set<Fittable>>();
  /** Missing in the DOMs of test runners, where trails then never collapse. */
  readonly #observer?: ResizeObserver;
  #isPaused = false;

  constructor(window: Window & typeof globalThis) {
    this.#window = window;
    this.#observer =
      window.ResizeObserver && new window.ResizeObserver((entries) => this.#fitAll(entries));
  }

  /** Its size is reported before the next paint, and whenever it changes. */
  watch(element: Element, owner: Fittable): void {
    const owners = this.#owners.get(element);
    this.#owners.set(element, (owners ?? new Set<Fittable>()).add(owner));
    // A box that several trails are in must be reported anew.
    if (owners) this.#observer?.unobserve(element);
    if (!this.#isPaused) this.#observer?.observe(element);
  }

  unwatch(element: Element, owner: Fittable): void {
    const owners = this.#owners.get(element);
    owners?.delete(owner);
    if (owners?.size) return;
    this.#owners.delete(element);
    this.#observer?.unobserve(element);
  }

  /**
   * Sizes that change inside the callback would raise the observer's loop error, so it sits out the
   * rest of the frame. Observing again reports every size, so nothing is missed.
   */
  pause(): void {
    if (this.#isPaused) return;
    this.#isPaused = true;
    this.#observer?.disconnect();
    this.#window.requestAnimationFrame(() => {
      this.#isPaused = false;
      for (const element of this.#owners.keys()) this.#observer?.observe(element);
    });
  }

  #fitAll(entries: ResizeObserverEntry[]): void {
    const reported = new Set(
      entries.flatMap(({ target }) => [...(this.#owners.get(target) ?? [])]),
    );
    let fittings = [...reported].map((owner) => owner.fit());
    while (fittings.length) fittings = fittings.filter((fitting) => fitting.next().done === false);
  }
}

export const fitterOf = perDocument((document) => new Fitter(windowOf(document)));

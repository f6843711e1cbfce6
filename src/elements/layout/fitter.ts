import { perDocument, windowOf } from '../dom.js';

/** A trail, as the steps of fitting it. Each step only reads or only writes. */
export interface Fittable {
  /** Takes note of a reported width. */
  noteWidth(element: Element, width: number): void;
  /** Tells whether it must be measured. */
  prepare(): boolean;
  /** Has it take its natural sizes, or stop doing so. */
  relax(isRelaxed: boolean): void;
  measure(): void;
  /** Draws the layout for its sizes. Tells whether that is a new one. */
  apply(): boolean;
  /** Measures what a new layout changes. Tells whether that calls for another. */
  verify(): boolean;
}

/** One for the button's arrival, and one for a parent that follows the trail's size. */
const MAX_CORRECTIONS = 2;

/**
 * Owns the fitting of a document's trails. Its one observer runs after layout and before paint, so
 * no spill is ever seen, and it takes all trails through each step together.
 */
export class Fitter {
  readonly #window: Window & typeof globalThis;
  /** Missing in the DOMs of test runners, where trails then never collapse. */
  readonly #observer: ResizeObserver | undefined;
  readonly #owners = new Map<Element, Fittable>();
  #isPaused = false;

  constructor(document: Document) {
    this.#window = windowOf(document);
    const { ResizeObserver } = this.#window;
    this.#observer = ResizeObserver && new ResizeObserver((entries) => this.#fit(entries));
  }

  /** Its size is reported before the next paint, and whenever it changes. */
  watch(element: Element, trail: Fittable): void {
    if (this.#owners.has(element)) this.#observer?.unobserve(element);
    this.#owners.set(element, trail);
    if (!this.#isPaused) this.#observer?.observe(element);
  }

  unwatch(element: Element): void {
    this.#owners.delete(element);
    this.#observer?.unobserve(element);
  }

  #fit(entries: ResizeObserverEntry[]): void {
    const reported = new Set<Fittable>();
    for (const { target, borderBoxSize } of entries) {
      const trail = this.#owners.get(target);
      trail?.noteWidth(target, borderBoxSize[0]?.inlineSize ?? 0);
      if (trail) reported.add(trail);
    }
    const trails = [...reported].filter((trail) => trail.prepare());
    for (const trail of trails) trail.relax(true);
    for (const trail of trails) trail.measure();
    for (const trail of trails) trail.relax(false);

    let unsettled = trails;
    for (let round = 0; round <= MAX_CORRECTIONS; round++) {
      const redrawn = unsettled.filter((trail) => trail.apply());
      unsettled = redrawn.filter((trail) => trail.verify());
    }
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
}

export const fitterOf = perDocument((document) => new Fitter(document));

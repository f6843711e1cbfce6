import { perDocument, windowOf } from '../dom.js';

/** Fits a trail in steps, each of which only reads or only writes. */
type Fit = () => Iterator<void>;

export interface Fitter {
  /** Its size is reported before the next paint, and whenever it changes. */
  watch(element: Element, fit: Fit): void;
  unwatch(element: Element): void;
  /**
   * Sizes that change inside the callback would raise the observer's loop error, so it sits out the
   * rest of the frame. Observing again reports every size, so nothing is missed.
   */
  pause(): void;
}

/**
 * Owns the fitting of a document's trails. Its one observer runs after layout and before paint, so
 * no spill is ever seen, and it takes all trails through each step together.
 */
export const fitterOf = perDocument((document): Fitter => {
  const { ResizeObserver } = windowOf(document);
  const owners = new Map<Element, Fit>();
  let isPaused = false;

  function fitAll(entries: ResizeObserverEntry[]): void {
    const reported = new Set(entries.map(({ target }) => owners.get(target)));
    let fittings = [...reported].map((fit) => fit?.());
    while (fittings.length) fittings = fittings.filter((fitting) => fitting?.next().done === false);
  }
  // Missing in the DOMs of test runners, where trails then never collapse.
  const observer = ResizeObserver && new ResizeObserver(fitAll);

  return {
    watch(element, fit) {
      owners.set(element, fit);
      if (!isPaused) observer?.observe(element);
    },
    unwatch(element) {
      owners.delete(element);
      observer?.unobserve(element);
    },
    pause() {
      if (isPaused) return;
      isPaused = true;
      observer?.disconnect();
      windowOf(document).requestAnimationFrame(() => {
        isPaused = false;
        for (const element of owners.keys()) observer?.observe(element);
      });
    },
  };
});

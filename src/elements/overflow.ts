import { measure } from './measure.js';
import { closeMenu } from './menu.js';
import type { Fit } from './scene.js';
import { draw, find, type View } from './view.js';

// All trails share one observer. It runs after layout and before paint, so no spill is ever seen.
let observer: ResizeObserver | undefined;
let paused = false;
/** The connected trails, by their shadow roots. */
const connected = new Map<Node, View>();

const stateOf = (fit: Fit): string => [fit.hidden, fit.fullSize, fit.squeezed].join();

/** Follows a change of layout in the ways that need no measuring. Tells whether to collapse. */
const prepare = (view: View): boolean => {
  const row = find(view, '.row');
  const { overflow } = view.host;
  // One that is not displayed is reported again when it is.
  if (!row?.clientWidth) return false;

  const current = view.bodies.at(view.items.findIndex(({ crumb }) => crumb.current)) as HTMLElement;
  const left =
    overflow === 'scroll'
      ? current.offsetLeft + (current.offsetWidth - row.clientWidth) / 2
      : row.clientWidth;
  // While the layout stays, so do an open menu and the place that the visitor scrolled to.
  if (left !== view.layout) {
    closeMenu(view);
    if (overflow === 'scroll') row.scrollLeft = left;
  }
  view.layout = left;
  return overflow === 'collapse' && !view.open;
};

const fitAll = (entries: ResizeObserverEntry[]): void => {
  paused = true;
  const views = [
    ...new Set(entries.flatMap(({ target }) => connected.get(target.getRootNode()) ?? [])),
  ].filter(prepare);
  const before = views.map(stateOf).join();

  // A squeezed crumb does not show its real width.
  for (const view of views) if (view.squeezed) draw(view, { squeezed: false });
  // Three rounds of reads, then writes: for a stale full size, the button's arrival and its width.
  for (let round = 3, unsettled = views; round--;) {
    const fits = unsettled.map(measure);
    unsettled = unsettled.filter((view, i) => {
      const fit = fits[i] as Fit;
      const changed = stateOf(fit) !== stateOf(view);
      if (changed) draw(view, { ...fit, squeezed: fit.squeezed && !round });
      return changed;
    });
  }

  // Sizes changed inside the callback would raise the observer's loop error, so it sits out the
  // rest of this frame. Observing again reports every size, so nothing is missed.
  paused = before !== views.map(stateOf).join();
  if (!paused) return;
  observer?.disconnect();
  requestAnimationFrame(() => {
    paused = false;
    connected.forEach(observe);
  });
};

/** Has a trail fitted before the next paint, and whenever one of its sizes changes. */
export const observe = (view: View): void => {
  if (view.host.isConnected) connected.set(view.shadow, view);
  else connected.delete(view.shadow);
  if (paused) return;
  for (const element of view.observed) observer?.unobserve(element);
  view.observed = view.shadow.querySelectorAll('.row,.row>*,.hidden');
  for (const element of view.observed) (observer ??= new ResizeObserver(fitAll)).observe(element);
};

import type { ToContent } from '../core/evaluate.js';
import { matches } from '../core/match.js';
import type { Pass } from '../core/pass.js';
import { resolve, type Resolved } from '../core/resolve.js';
import { parseUrl, routeOf } from '../core/urls.js';
import { isPlainClick } from './navigate.js';
import type { OptionsElement } from './options-element.js';
import { withWays, type Step } from './remembered-store.js';

const MAX_STEPS = 20;
/** Starts the id of the way to a page that a click is about to open. */
const NEXT = 'next';

/** The history entry that was looked up last, its address, and the way to it. */
let here: { id: string; address: string; way?: Step[] } | undefined;
/** What the page's trail shows, with the current crumb linked to this page. */
let shown: Step[] = [];

/** A fragment is a place on the page, unless it holds a route. */
const addressOf = (href: string): string => href.replace(/#(?!\/).*/, '');

/** Also takes over, or forgets, the way that the last click has stored. */
export const wayHere = (): Step[] | undefined => {
  const address = addressOf(location.href);
  // Without the Navigation API, entries with one address share their way.
  const id = `${(window.navigation as Navigation | undefined)?.currentEntry?.key ?? ''} ${address}`;
  if (here?.id !== id) {
    withWays((ways) => {
      const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
      const direct = !here && load?.type === 'navigate';
      const way =
        ways.get(`${NEXT} ${address}`) ??
        (direct ? undefined : ways.get(id)) ??
        (here?.address === address ? here.way : undefined);
      for (const key of ways.keys()) if (key === id || key.startsWith(NEXT)) ways.delete(key);
      if (way) ways.set(id, way);
      here = { id, address, way };
    });
  }
  return here?.way;
};

export const recall = (
  host: OptionsElement,
  usual: Resolved[],
  pass: Pass,
  toContent: ToContent,
): Resolved[] => {
  // Other trails, such as a file browser's, have nothing to do with the way the visitor came.
  if ((document.querySelector<OptionsElement>('bc-trail') ?? host).stack !== host.stack)
    return usual;

  const isAt = (url: URL | undefined, href = 'about:'): boolean =>
    !!url && matches('exact', routeOf(parseUrl(href) ?? pass.url, pass), routeOf(url, pass));
  const way = wayHere();
  const last = usual.at(-1);
  let trail = usual;
  if (way && last?.crumb.current) {
    // Coming back to a page on the way shortens it.
    const loop = way.findIndex(({ href }) => isAt(pass.url, href));
    // A crumb that the usual trail has too keeps its icon, handlers and language.
    const steps = way
      .slice(0, loop < 0 ? undefined : loop)
      .map((step) => usual.find((one) => one !== last && isAt(one.url, step.href))?.init ?? step);
    trail = resolve([...steps, last.init], pass, host, toContent);
  }
  shown = trail
    .filter(
      ({ crumb, provisional }, i) =>
        crumb.label && !provisional && (!i || i > trail.length - MAX_STEPS),
    )
    // The page's own address keeps its query, such as the words of a search.
    .map(({ crumb: { label, key, current }, url, init: { i18n }, ancestor }) => ({
      label,
      key,
      i18n,
      href: (current && !ancestor ? pass.url : url)?.href,
    }));
  return trail;
};

export const rememberClick = (event: MouseEvent): void => {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  if (!link || !isPlainClick(event, link)) return;
  const to = addressOf(link.href);
  withWays((ways) => {
    ways.delete(`${NEXT} ${to}`);
    if (to === here?.address) return;
    ways.delete(` ${to}`);
    if (
      link.hasAttribute('data-bc-keep-trail') &&
      shown[0] &&
      here?.address === addressOf(location.href)
    )
      ways.set(`${NEXT} ${to}`, shown);
  });
};

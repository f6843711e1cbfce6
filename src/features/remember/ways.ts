import { isSameAddress, parseUrl, routeInHash } from '../../core/address.js';
import { checkCrumbs } from '../../core/check-crumb.js';
import type { CrumbInit } from '../../core/crumb.js';
import { isArray, isObject } from '../../core/guards.js';

const STORAGE_KEY = 'bc-trail';
const VERSION = 1;
const MAX_WAYS = 20;

/** Stands for the history entry of a page that a click is about to open. */
export const NEXT = 'next';

/** The crumbs that led to a page. */
export interface Way {
  /** The history entry's key. Empty without the Navigation API, so that an address has one way. */
  readonly entry: string;
  readonly address: string;
  readonly steps: readonly CrumbInit[];
}

/** A fragment is a place on the page, unless it holds a route. */
export const addressOf = (href: string): string => href.replace(/#(?!!?\/).*/, '');

export function isSamePage(a: string, b: string): boolean {
  const [one, other] = [a, b].map((href) => parseUrl(addressOf(href)));
  if (!one || !other) return false;
  return isSameAddress(one, other) && isSameAddress(routeInHash(one), routeInHash(other));
}

function readWay(stored: unknown): Way {
  const [id, steps] = isArray(stored) ? stored : [];
  const [entry = '', address = ''] = String(id).split(' ');
  return { entry, address, steps: checkCrumbs(steps) };
}

/** Oldest first. Storage that is blocked, corrupt or of another version reads as empty. */
function readWays(): Way[] {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '');
    const isKnown = isObject(stored) && stored.version === VERSION;
    return isKnown && isArray(stored.ways) ? stored.ways.map(readWay) : [];
  } catch {
    return [];
  }
}

const toText = (ways: readonly Way[]): string =>
  JSON.stringify({
    version: VERSION,
    ways: ways.slice(-MAX_WAYS).map(({ entry, address, steps }) => [`${entry} ${address}`, steps]),
  });

/** Stores what `change` makes of the stored ways, if that differs. */
export function changeWays(change: (ways: readonly Way[]) => readonly Way[]): void {
  const ways = readWays();
  const text = toText(change(ways));
  try {
    if (text !== toText(ways)) sessionStorage.setItem(STORAGE_KEY, text);
  } catch {
    // The next page shows its usual trail.
  }
}

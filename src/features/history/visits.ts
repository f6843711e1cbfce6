import { isSameAddress, parseUrl, routeInHash } from '../../core/address/address.js';
import { isArray, isObject } from '../../core/guards.js';
import { harmlessAddress } from './safe-query.js';

// What remembered trails and kept queries share: pages by their addresses, and the tab's storage.

const VERSION = 1;

/** A page's address, fit to be stored. A fragment is a place on the page, unless it holds a route. */
export const addressOf = (href: string): string => harmlessAddress(href.replace(/#(?!!?\/).*/, ''));

export function isSamePage(a: string, b: string): boolean {
  const [one, other] = [a, b].map((href) => parseUrl(addressOf(href)));
  if (!one || !other) return false;
  return isSameAddress(one, other) && isSameAddress(routeInHash(one), routeInHash(other));
}

/** A list that the tab stores as `{ version, [field]: […] }`, oldest first. */
export interface StoredList<T> {
  readonly key: string;
  readonly field: string;
  readonly most: number;
  /** Throws if an entry is corrupt. */
  readonly read: (stored: unknown) => T;
  readonly write: (entry: T) => unknown;
}

/** Storage that is blocked, corrupt or of another version reads as empty. */
export function readList<T>({ key, field, read }: StoredList<T>): T[] {
  try {
    const stored: unknown = JSON.parse(sessionStorage.getItem(key) ?? '');
    const entries = isObject(stored) && stored.version === VERSION && stored[field];
    return isArray(entries) ? entries.map(read) : [];
  } catch {
    return [];
  }
}

/** Stores what `change` makes of a list, if that differs. */
export function changeList<T>(list: StoredList<T>, change: (entries: T[]) => T[]): void {
  const { key, field, most, write } = list;
  const toText = (entries: T[]): string =>
    JSON.stringify({ version: VERSION, [field]: entries.slice(-most).map(write) });
  const entries = readList(list);
  const text = toText(change(entries));
  try {
    if (text === toText(entries)) return;
    // First, so that the old list does not stay if the storage is full.
    sessionStorage.removeItem(key);
    sessionStorage.setItem(key, text);
  } catch {
    // The next page does without.
  }
}

import type { Page } from '../core/address/page.js';
import { usesParams } from '../core/crumb/check.js';
import { PENDING_LABEL, type GivenCrumb, type Params } from '../core/crumb/types.js';
import { isPromise, isString, listOf } from '../core/guards.js';
import type { AsyncCache } from '../core/resolve/async-cache.js';
import type { Answer } from '../core/resolve/kept-answers.js';
import { contextFor } from '../core/resolve/lazy.js';
import { interpolate } from '../core/text.js';
import { checkEntryCrumbs } from './entries.js';
import type { SitemapEntry } from './types.js';

/** One entry, as a trail reaches it. */
export interface Visit {
  readonly key: string;
  readonly args: readonly unknown[];
  readonly params: Params;
  /** Its address, if that is known from the page's or from its `path`. */
  readonly href?: string;
  /** How many segments of the climbed path it stands for, if it was found there. */
  readonly depth?: number;
  /** It is the page itself. */
  readonly isPage?: boolean;
}

/** Where an entry's answer shows. One with arguments may be in a trail many times, so it has no one place. */
export const placeOf = ({ key, args, params }: Visit, field: string): string | undefined =>
  args.length ? undefined : `${field} ${key} ${JSON.stringify(params)}`;

/** The arguments for the entry's `crumb`: those given, else what `load` gives, else the parameters. */
function argumentsFor(
  entry: SitemapEntry,
  visit: Visit,
  page: Page,
  cache: AsyncCache,
): Answer<readonly unknown[]> {
  const { args, params, isPage } = visit;
  if (args.length) return { state: 'done', value: args };
  const { state, value } = cache.ask(
    [entry, 'load', JSON.stringify(params)],
    (signal, reads) =>
      entry.load ? entry.load(contextFor(page, cache, params, signal, reads)) : params,
    // The query is the page's own. For an ancestor, whatever was loaded before will do.
    { version: isPage ? page.route.search : undefined, place: placeOf(visit, 'load') },
  );
  return state === 'done' ? { state, value: [value] } : { state };
}

function makeCrumbs(
  entry: SitemapEntry,
  visit: Visit,
  page: Page,
  cache: AsyncCache,
): Answer<SitemapEntry[]> {
  const { state, value: args } = argumentsFor(entry, visit, page, cache);
  if (!args) return { state };
  const check = (made: unknown): SitemapEntry[] => checkEntryCrumbs(visit.key, listOf(made), entry);
  return cache.ask(
    [entry, page.id, JSON.stringify(visit.params), ...args],
    () => {
      const made: unknown = entry.crumb ? Reflect.apply(entry.crumb, undefined, args) : args[0];
      return isPromise(made) ? made.then(check) : check(made);
    },
    { place: placeOf(visit, 'crumb'), about: args },
  );
}

/** The entry's crumbs as far as they are known: its placeholder while it loads, or if it fails. */
export function entryCrumbs(
  entry: SitemapEntry,
  visit: Visit,
  page: Page,
  cache: AsyncCache,
): { crumbs: SitemapEntry[]; pending?: boolean } {
  const fill = <T>(text: T): T | string =>
    isString(text) ? interpolate(text, visit.params) : text;
  if (!entry.load && !entry.crumb) return { crumbs: [{ ...entry, label: fill(entry.label) }] };

  const { state, value } = makeCrumbs(entry, visit, page, cache);
  if (value) return { crumbs: value };
  const pending = state === 'pending';
  const label = fill(entry.placeholder ?? entry.label) ?? (pending ? PENDING_LABEL : undefined);
  return { crumbs: label ? [{ ...entry, label, provisional: true }] : [], pending };
}

/** Leaves out what only the sitemap needs, and adds the entry's key, address and parameters. */
export function toGivenCrumb(
  { path, load, crumb, parent, ...init }: SitemapEntry,
  { key, href, params }: Visit,
  isLast: boolean,
  pending?: boolean,
): GivenCrumb {
  return {
    init: { key, ...(isLast && href && { href }), ...init, ...(usesParams(init) && { params }) },
    source: 'sitemap',
    pending,
  };
}

import type { GivenCrumb, ResolvedCrumb } from '../../core/crumb/types.js';
import { QUERY_ATTRIBUTE } from '../../core/output/present.js';
import { childOf } from '../../elements/children/crumb-child.js';
import { isLink, setAttribute } from '../../elements/dom.js';
import { Feature } from '../../elements/feature.js';
import type { Input } from '../../elements/snapshot.js';
import { followPage } from '../page-watcher.js';
import { safeQuery } from './safe-query.js';
import { changeList, isSamePage, readList, type StoredList } from './visits.js';

const MAX_QUERY_LENGTH = 2000;

/** A page's address, and its query. With a route in the hash, that of the route. */
type Visit = readonly [page: string, query: string];

function toVisit(address: unknown): Visit {
  const [, page = '', query = ''] = /^(.*#!?\/[^?]*|[^?#]*)(\?[^#]+)?/.exec(String(address)) ?? [];
  return [page, query];
}

const VISITS: StoredList<Visit> = {
  key: 'bc-trail-queries',
  field: 'addresses',
  most: 50,
  read: toVisit,
  write: (visit) => visit.join(''),
};

/** The names in `keep-params`. Without it, any parameter that is safe. */
type Kept = readonly string[] | undefined;

const namesIn = (keepParams: string | undefined): Kept => keepParams?.split(/[\s,]+/);

/** Stores the query of the page, or forgets it if there is none. Gives those of the other pages. */
function recordVisit(address: unknown, kept: Kept): Visit[] {
  const [page, typed] = toVisit(address);
  const query = safeQuery(typed, kept);
  const isOther = ([other]: Visit): boolean => !isSamePage(other, page);
  // Earlier versions stored every parameter.
  const cleaned = ([other, old]: Visit): Visit => [other, safeQuery(old, kept)];
  const own: Visit[] = query.length <= MAX_QUERY_LENGTH ? [[page, query]] : [];
  return changeList(VISITS, (old) =>
    [...old.filter(isOther).map(cleaned), ...own].filter(([, stored]) => stored),
  )
    .filter(isOther)
    .map(cleaned);
}

/** A link with a query or a fragment of its own is meant as it is. */
function queryFor(url: URL, visits: Visit[]): string | undefined {
  const isBare = toVisit(url)[0] === url.href;
  return isBare ? visits.find(([page]) => isSamePage(page, url.href))?.[1] : undefined;
}

function withQuery(resolved: ResolvedCrumb, visits: Visit[]): ResolvedCrumb {
  const { url, href, crumb } = resolved;
  const query = url && href && queryFor(url, visits);
  if (!query) return resolved;
  const kept = href + query;
  return {
    ...resolved,
    href: kept,
    url: new URL(url.href + query),
    crumb: Object.freeze({ ...crumb, href: kept }),
  };
}

/** An own link is read as its author wrote it. */
function asWritten(given: GivenCrumb): GivenCrumb {
  const link = childOf(given)?.markup?.link;
  const query = isLink(link) && link.getAttribute(QUERY_ATTRIBUTE);
  return query
    ? { ...given, init: { ...given.init, href: String(given.init.href).replace(query, '') } }
    : given;
}

/** Has each ancestor's link lead back to the query that the visitor last had there. */
export class KeepQuery extends Feature {
  static readonly id = 'keep-query';

  /** The query that the visitor last had at an address. It is for links that a router makes. */
  static queryFor(url: URL, keepParams: string | undefined): string {
    return safeQuery(queryFor(url, readList(VISITS)) ?? '', namesIn(keepParams));
  }

  override gather({ sources }: Input): Partial<Input> {
    return { sources: { ...sources, markup: sources.markup.map(asWritten) } };
  }

  override revise(trail: readonly ResolvedCrumb[]): readonly ResolvedCrumb[] {
    if (!this.host.keepQuery) return trail;
    followPage(this.host);
    const visits = recordVisit(this.host.ownerDocument.URL, namesIn(this.host.keepParams));
    return trail.map((resolved) => withQuery(resolved, visits));
  }

  override hostUpdated(): void {
    for (const { control: link, element, content, crumb } of this.view.snapshot.shown) {
      const { href } = crumb;
      if (
        !href ||
        content !== element ||
        !isLink(link) ||
        link.getAttribute('href')?.trim() === href
      )
        continue;
      setAttribute(link, 'href', href);
      setAttribute(link, QUERY_ATTRIBUTE, toVisit(href)[1] || null);
    }
  }
}

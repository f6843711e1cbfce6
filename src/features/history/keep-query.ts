import { hasQuery } from '../../core/address/address.js';
import { filterAddress, filterQuery, type ParameterTest } from '../../core/address/secrets.js';
import type { GivenCrumb, ResolvedCrumb } from '../../core/crumb/types.js';
import { QUERY_ATTRIBUTE } from '../../core/output/present.js';
import { ownLinkOf } from '../../elements/children/wrapped.js';
import { setAttribute } from '../../elements/dom.js';
import { Feature } from '../../elements/feature.js';
import type { Input } from '../../elements/snapshot.js';
import { followPage } from '../../elements/page-watcher.js';
import { forgetAtSignIn, STORAGE_KEYS } from './arrival.js';
import { isVisitorsOwn } from './safe-query.js';
import { changeList, isSamePage, readList, type StoredList } from './visits.js';

const MAX_QUERY_LENGTH = 2000;

/** A page's address, and its query. With a route in the hash, that of the route. */
type Visit = readonly [page: string, query: string];

function toVisit(address: unknown): Visit {
  const [, page = '', query = ''] = /^(.*#!?\/[^?]*|[^?#]*)(\?[^#]+)?/.exec(String(address)) ?? [];
  return [page, query];
}

const VISITS: StoredList<Visit> = {
  key: STORAGE_KEYS.queries,
  field: 'addresses',
  most: 50,
  read: toVisit,
  write: (visit) => visit.join(''),
};

/** Whether `keep-params` names a parameter. "tags" also stands for "tags[]" and "tags[0]". */
const namedIn =
  (keepParams: string | undefined): ParameterTest =>
  (name) =>
    !!keepParams?.split(/[\s,]+/).some((one) => one === name || one === name.replace(/\[.*/, ''));

/** Stores the query of the page, or forgets it if there is none. */
function recordVisit(address: string, keepParams: string | undefined): void {
  const [page, typed] = toVisit(address);
  const isOwn = ([other]: Visit): boolean => isSamePage(other, page);
  changeList(VISITS, (old) => {
    const isKept = isVisitorsOwn(typed, old.find(isOwn)?.[1]);
    const query = filterQuery(typed, keepParams === undefined ? isKept : namedIn(keepParams));
    const own: Visit[] =
      query.length <= MAX_QUERY_LENGTH ? [[filterAddress(page, isKept), query]] : [];
    return [...old.filter((one) => !isOwn(one)), ...own].filter(([, stored]) => stored);
  });
}

/** What to append to a link. One with a fragment is meant as it is, and so is one whose own query the visitor did not have. */
function additionFor(url: URL, visits: Visit[], keepParams: string | undefined): string {
  const [page, own] = toVisit(url);
  const stored = page + own === url.href && visits.find(([one]) => isSamePage(one, page))?.[1];
  const storable = keepParams === undefined ? own : filterQuery(own, namedIn(keepParams));
  if (!stored || !hasQuery(new URL(stored, url), storable)) return '';
  const added = filterQuery(stored, (name, value) => !new URLSearchParams(own).has(name, value));
  return own ? added.replace('?', '&') : added;
}

function withQuery(
  resolved: ResolvedCrumb,
  visits: Visit[],
  keepParams: string | undefined,
): ResolvedCrumb {
  const { url, crumb, ancestor } = resolved;
  const { href } = crumb;
  const query = url && href && (!crumb.current || ancestor) && additionFor(url, visits, keepParams);
  if (!query) return resolved;
  return {
    ...resolved,
    url: new URL(url.href + query),
    crumb: Object.freeze({ ...crumb, href: href + query }),
  };
}

/** An own link is read as its author wrote it. */
function asWritten(given: GivenCrumb): GivenCrumb {
  const query = ownLinkOf(given)?.getAttribute(QUERY_ATTRIBUTE);
  return query
    ? { ...given, init: { ...given.init, href: String(given.init.href).replace(query, '') } }
    : given;
}

/** Has each ancestor's link lead back to the query that the visitor last had there. */
export class KeepQuery extends Feature {
  static readonly id = 'keep-query';

  /** The address and `keep-params` that were stored last. After a sign-in they must not be stored again. */
  #recorded?: string;

  /** Watches for a sign-in, also on a page without a trail. Gives the feature. */
  static start(): typeof KeepQuery {
    forgetAtSignIn();
    return KeepQuery;
  }

  /** What to append to a link that a router makes. */
  static queryFor(url: URL, keepParams: string | undefined): string {
    return additionFor(url, readList(VISITS), keepParams);
  }

  override gather({ sources }: Input): Partial<Input> {
    return { sources: { ...sources, markup: sources.markup.map(asWritten) } };
  }

  override revise(trail: readonly ResolvedCrumb[]): readonly ResolvedCrumb[] {
    const { keepQuery, keepParams, ownerDocument } = this.host;
    if (!keepQuery) return trail;
    followPage(this.host);
    const [page, query] = toVisit(ownerDocument.URL);
    const visit = `${page}${query} ${keepParams}`;
    // A form that is shown again after a POST has the address of its list, but is not that list.
    const isAncestor = trail
      .slice(
        0,
        Math.max(
          trail.findIndex(({ crumb }) => crumb.current),
          0,
        ),
      )
      .some(({ url }) => url && isSamePage(toVisit(url)[0], page));
    // While the parser is at work, an ancestor may be the last crumb so far.
    const isLoading = ownerDocument.readyState === 'loading';
    if (isLoading)
      ownerDocument.addEventListener('DOMContentLoaded', () => this.host.requestUpdate(), {
        once: true,
      });
    const isOwn = !isAncestor && !isLoading;
    if (isOwn && visit !== this.#recorded) recordVisit(ownerDocument.URL, keepParams);
    this.#recorded = isOwn ? visit : undefined;
    const visits = readList(VISITS);
    return trail.map((resolved) => withQuery(resolved, visits, keepParams));
  }

  override hostUpdated(): void {
    for (const {
      given,
      crumb: { href },
    } of this.view.snapshot.trail) {
      const link = ownLinkOf(given);
      if (!href || !link || link.getAttribute('href')?.trim() === href) continue;
      setAttribute(link, 'href', href);
      setAttribute(
        link,
        QUERY_ATTRIBUTE,
        href.slice(String(given.init.href).trim().length) || null,
      );
    }
  }
}

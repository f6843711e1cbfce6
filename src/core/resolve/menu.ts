import { isSameAddress } from '../address/address.js';
import type { Page } from '../address/page.js';
import { usableItems } from '../crumb/check.js';
import { menuOf } from '../crumb/look.js';
import type { ResolvedCrumb } from '../crumb/types.js';
import { quote } from '../errors/errors.js';
import type { Answer, AsyncCache } from './async-cache.js';
import { contextFor } from './lazy.js';
import { PageRules } from './page-rules.js';
import { resolve } from './resolve.js';

/** The crumbs for a menu's items. The one that leads where its crumb does is current. */
export function resolveItems(
  items: unknown,
  { crumb, given, url }: ResolvedCrumb,
  page: Page,
  cache: AsyncCache,
): ResolvedCrumb[] {
  const inits = usableItems(items, cache.report, `the menu of ${quote(crumb.label)}`);
  // In a sitemap, addresses start at the base.
  const source = given.source === 'sitemap' ? 'sitemap' : 'stack';
  const stack = inits.map(
    (init) => ({ init: { params: given.init.params, ...init }, source }) as const,
  );
  const isOwn = (other: URL | undefined): boolean =>
    !!url && !!other && isSameAddress(page.routeOf(url), page.routeOf(other));
  return resolve({ stack }, new PageRules(page, cache, { current: { index: -1 } })).map((item) =>
    (item.given.init.current ?? isOwn(item.url))
      ? { ...item, crumb: Object.freeze({ ...item.crumb, current: true }) }
      : item,
  );
}

/** A crumb's menu, as far as it is known. Its function runs once, even if a new one takes its place. */
export function resolveMenu(
  resolved: ResolvedCrumb,
  page: Page,
  cache: AsyncCache,
): Answer<ResolvedCrumb[]> {
  const { init } = resolved.given;
  const menu = menuOf(init) ?? [];
  const { state, value } =
    typeof menu === 'function'
      ? cache.ask(['menu'], (signal) => menu(contextFor(page, cache, init.params, signal)))
      : ({ state: 'done', value: menu } as const);
  return { state, value: state === 'done' ? resolveItems(value, resolved, page, cache) : [] };
}

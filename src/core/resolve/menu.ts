import { isSameAddress } from '../address/address.js';
import type { Page } from '../address/page.js';
import { usableItems } from '../crumb/check.js';
import { iconOf, menuOf } from '../crumb/look.js';
import type { CrumbInit, GivenCrumb, ResolvedCrumb } from '../crumb/types.js';
import { quote } from '../errors/errors.js';
import { isString } from '../guards.js';
import type { AsyncCache } from './async-cache.js';
import type { Answer } from './kept-answers.js';
import { contextFor, readLazy } from './lazy.js';
import { PageRules } from './page-rules.js';
import { resolve } from './resolve.js';

/** The crumbs for the items in the menu of the crumb with this label. */
function resolveItems(
  items: unknown,
  label: string,
  given: GivenCrumb,
  page: Page,
  cache: AsyncCache,
): ResolvedCrumb[] {
  const inits = usableItems(items, cache.report, `the menu of ${quote(label)}`);
  // In a sitemap, addresses start at the base.
  const source = given.source === 'sitemap' ? 'sitemap' : 'stack';
  const stack = inits.map(
    (init) => ({ init: { params: given.init.params, ...init }, source }) as const,
  );
  return resolve({ stack }, new PageRules(page, cache, { current: { index: -1 } }));
}

/**
 * A crumb's menu, as far as it is known. Its function runs once, even if a new one takes its place.
 * The item that leads where the crumb does is current.
 */
export function resolveMenu(
  { crumb, given, url }: ResolvedCrumb,
  page: Page,
  cache: AsyncCache,
): Answer<ResolvedCrumb[]> {
  const menu = menuOf(given.init) ?? [];
  const { state, value } =
    typeof menu === 'function'
      ? cache.ask(['menu'], (signal, reads) =>
          menu(contextFor(page, cache, given.init.params, signal, reads)),
        )
      : ({ state: 'done', value: menu } as const);
  const items = state === 'done' ? resolveItems(value, crumb.label, given, page, cache) : [];
  const isOwn = (other: URL | undefined): boolean =>
    !!url && !!other && isSameAddress(page.routeOf(url), page.routeOf(other));
  const mark = (item: ResolvedCrumb): ResolvedCrumb =>
    (item.given.init.current ?? isOwn(item.url))
      ? { ...item, crumb: Object.freeze({ ...item.crumb, current: true }) }
      : item;
  return { state, value: items.map(mark) };
}

/** A menu's item as data that a server can send to the element. */
export function plainItem({ crumb, given: { init } }: ResolvedCrumb): CrumbInit {
  const { label, href, key, disabled } = crumb;
  const { attributes, current, icon } = init;
  return {
    label,
    href,
    key,
    disabled,
    attributes,
    current,
    icon: isString(icon) ? iconOf(init) : undefined,
  };
}

/** The same for a whole menu, on a server that can wait. No function can go to the browser, so all run here. */
export function plainMenu(
  label: string,
  given: GivenCrumb,
  page: Page,
  cache: AsyncCache,
): CrumbInit[] {
  const { state, value } = readLazy(menuOf(given.init) ?? [], page, cache, given.init.params);
  return state === 'done' ? resolveItems(value, label, given, page, cache).map(plainItem) : [];
}

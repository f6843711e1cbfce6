import { isSameAddress } from '../address/address.js';
import { usableItems } from '../crumb/check.js';
import { iconOf, menuOf } from '../crumb/look.js';
import type { CrumbInit, ResolvedCrumb } from '../crumb/types.js';
import { quote } from '../errors/errors.js';
import { isString } from '../guards.js';
import type { Answer } from './kept-answers.js';
import { readLazy } from './lazy.js';
import type { PageRules } from './page-rules.js';
import { resolve } from './resolve.js';

/**
 * A crumb's menu, as far as it is known. Its function and those of its items get what its label's
 * gets. The item that leads where the crumb does is current.
 */
export function resolveMenu(
  { label, given, url, scope }: Pick<ResolvedCrumb, 'given'> & Partial<ResolvedCrumb>,
  rules: PageRules,
): Answer<ResolvedCrumb[]> {
  const { page, cache, report } = rules;
  const { params, place } = scope ?? {};
  const { state, value } = readLazy(
    menuOf(given.init) ?? [],
    page,
    cache,
    params,
    place && `menu ${place}`,
  );
  const inits = state === 'done' ? usableItems(value, report, `the menu of ${quote(label)}`) : [];
  // In a sitemap, addresses start at the base.
  const source = given.source === 'sitemap' ? 'sitemap' : 'stack';
  const items = resolve(
    { stack: inits.map((init) => ({ init: { params, ...init }, source })) },
    {
      page,
      report,
      valuesOf: (item, index) => rules.valuesOf(item, index),
      findCurrent: () => undefined,
    },
  );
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

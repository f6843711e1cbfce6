import {
  depthBelow,
  hasQuery,
  isSameAddress,
  isSameOrigin,
  segmentNames,
} from '../address/address.js';
import type { Page } from '../address/page.js';
import type { Match, ResolvedCrumb } from '../crumb/types.js';
import { isString } from '../guards.js';

function requiredQuery(rule: Exclude<Match, RegExp>): string | string[][] {
  if (isString(rule)) return rule.startsWith('?') ? rule : '';
  return Object.entries(rule.query).map(([name, value]) => [name, String(value)]);
}

/** Whether a crumb that links to `target` is current at `route` under `rule`. */
function matches(rule: Match, target: URL | undefined, route: URL): boolean {
  // Unlike `test`, `search` ignores the state that a global RegExp keeps.
  if (rule instanceof RegExp) return (route.pathname + route.search).search(rule) >= 0;
  if (!target || !isSameOrigin(target, route)) return false;
  if (rule === 'exact') return isSameAddress(target, route);

  const depth = depthBelow(target.pathname, route.pathname);
  // Every page lies below the root, so it only matches itself.
  const includesBelow = rule === 'inclusive' && segmentNames(target.pathname).length > 0;
  return (
    (depth === 0 || (includesBelow && depth > 0)) &&
    hasQuery(route, target.search) &&
    hasQuery(route, requiredQuery(rule))
  );
}

export interface Current {
  readonly index: number;
  /** It matched because the page lies below it. */
  readonly ancestor?: boolean;
}

/** The crumb that says it is current. Otherwise the last one, unless rules are to decide. */
export function statedCurrent(
  crumbs: readonly ResolvedCrumb[],
  hasRules: boolean,
): Current | undefined {
  const explicit = crumbs.findLastIndex(({ given }) => given.init.current);
  if (explicit >= 0) return { index: explicit };
  const isRuledOut = hasRules || crumbs.at(-1)?.given.init.current === false;
  return isRuledOut ? undefined : { index: crumbs.length - 1 };
}

/** Chooses the current crumb: an explicit one, else the last that matches, else the last. */
export function findCurrent(
  crumbs: readonly ResolvedCrumb[],
  page: Page,
  trailRule: Match | undefined,
): Current | undefined {
  const hasRules = !!trailRule || crumbs.some(({ given }) => given.init.match);
  const stated = statedCurrent(crumbs, hasRules);
  if (stated || !hasRules) return stated;

  const { route } = page;
  for (const [index, { given, url }] of [...crumbs.entries()].reverse()) {
    const { init } = given;
    const rule = init.match || trailRule || 'exclusive';
    if (given.skipped || init.current === false || rule === 'none') continue;
    if (rule === 'force') return { index };
    const target = url && page.routeOf(url);
    if (matches(rule, target, route))
      return { index, ancestor: !!target && depthBelow(target.pathname, route.pathname) > 0 };
  }
  return undefined;
}

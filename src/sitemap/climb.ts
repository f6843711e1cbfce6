import type { SourceInit } from '../core/crumb-init.js';
import { isObject, isString, MAX_CRUMBS, mustBe, quote, tooMany } from '../core/errors.js';
import { read, type Pass } from '../core/pass.js';
import { matchPattern } from '../core/patterns.js';
import type { CrumbInit, ErrorHandler } from '../core/types.js';
import { decode, withoutBase } from '../core/urls.js';
import { pageSegments, prefixLink } from './address.js';
import type { Index } from './entries.js';
import { entryCrumbs, toInit, type Visit } from './entry-crumbs.js';
import { findRoute } from './routes.js';
import type { Parent } from './types.js';

/**
 * Climbs from the `named` entry, or else from the page's route, through its parents to the root.
 * `guessed` crumbs stand in for the prefixes of the address that have no route.
 * `fail` hears of unknown keys and cycles; if it returns, the trail ends where it broke.
 */
export const climb = (
  { entries, routes, infer, autoroot = true }: Index,
  pass: Pass,
  fail: ErrorHandler,
  guessed: readonly CrumbInit[] = [],
  named?: Parent,
): SourceInit[] => {
  const crumbs: SourceInit[] = [];
  const visits: Visit[] = [];
  // The address being climbed.
  let path = (!named && withoutBase(pass, pass.route)) || '';
  let segments = pageSegments(path);
  let lostLeaf: boolean | undefined;

  const routeAt = (length: number, leaf?: boolean): Visit | undefined => {
    const prefix = segments.slice(0, length).map(decode);
    const key = path && findRoute(routes, prefix, leaf);
    if (!key) return undefined;
    const params = matchPattern(entries.get(key)?.path ?? '', prefix) ?? {};
    return { key, args: [], params, length, leaf, href: prefixLink(path, segments, length) };
  };

  /** The route of the longest prefix that is shorter than `length`. Adds the guesses on the way. */
  const routeAbove = (length: number): Visit | undefined => {
    while (--length > 0) {
      const found = routeAt(length);
      const guess = guessed[length];
      // A star route matches its own prefix, but is not its own parent.
      if (found && found.key !== visits.at(-1)?.key) return found;
      if (guess && !found) crumbs.unshift(guess);
    }
    const home = length ? undefined : routeAt(0);
    // `root` is for `autoroot` to add, and a catch-all is no home.
    return home?.key === 'root' || home?.params['*'] === '' ? undefined : home;
  };

  const byName = (name: Parent): Visit => {
    const [key, ...args] = (
      Array.isArray(name) ? name : isObject(name) ? [infer?.(name), name] : [name]
    ) as [string, ...unknown[]];
    // Where the address holds the entry, it has that part's parameters and spelling.
    const pattern = entries.get(key)?.path;
    const found =
      pattern &&
      !args.length &&
      routeAt(Math.min(pageSegments(pattern.replace('*', '')).length, segments.length));
    if (found && found.key === key) return found;

    const params = args.length ? {} : { ...pass.context?.params, ...pass.params };
    const href = pattern?.replace(/\/:([^/]+)|\/?\*/g, (typed, param?: string) =>
      param ? (params[param] ? `/${encodeURIComponent(params[param])}` : typed) : '',
    );
    return { key, args, params, href: href?.includes('/:') ? undefined : href };
  };

  /** Adds the entry's crumbs, and gives its parent. */
  const step = (visit: Visit): Visit | void => {
    const { key, href, args, params, length } = visit;
    const entry = entries.get(key);
    const seen = visits.findIndex(
      (old) => old.key === key && old.href === href && old.args.every((arg, i) => arg === args[i]),
    );
    visits.push(visit);
    const keysFrom = (start: number): string =>
      visits
        .slice(start)
        .map((one) => quote(one.key))
        .join(' > ');
    if (!entry)
      return fail(mustBe(`key ${keysFrom(-2)}`, 'in the sitemap, or an object known to infer'));
    if (seen >= 0) return fail(new RangeError(`bc-trail: parent cycle ${keysFrom(seen)}`));
    if (visits[MAX_CRUMBS] || crumbs[MAX_CRUMBS])
      return fail(tooMany(`crumbs, at ${keysFrom(-2)}`));

    const own = entryCrumbs(entry, visit, pass);
    lostLeaf ??= !own[0] && !crumbs[0];
    crumbs.unshift(...own.map((one, i) => toInit(one, visit, !own[i + 1])));

    const parent = read(
      pass,
      (own.find((one) => one.parent !== undefined) ?? entry).parent,
      params,
    ).value;
    if (parent !== undefined) return parent ? byName(parent) : undefined;
    if (length !== undefined) return routeAbove(length);
    const address = own.at(-1)?.href ?? href;
    if (!entry.path || !isString(address)) return undefined;
    segments = pageSegments((path = address.replace(/[?#].*/, '')));
    guessed = guessed.slice(0, 1);
    return routeAbove(segments.length);
  };

  let visit: Visit | void = named ? byName(named) : routeAt(segments.length, true);
  if (!named) pass.params = visit?.params;
  if (!visit && !guessed[1]) return [...guessed];
  for (visit ??= routeAbove(segments.length + 1); visit;) visit = step(visit);

  if (!visits.some(({ key, length }) => key === 'root' || length === 0)) {
    if (autoroot && entries.has('root')) step(byName('root'));
    else crumbs.unshift(...guessed.slice(0, 1));
  }
  // When the page's own crumb failed, its parent must not pass for the page.
  return crumbs.map((crumb) => (lostLeaf ? { current: false, ...crumb } : crumb));
};

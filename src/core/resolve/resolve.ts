import '../crumb/check-fields.js';
import { isSameAddress } from '../address/address.js';
import type { Page } from '../address/page.js';
import { withinLimit } from '../crumb/check.js';
import type { Evaluated, SourceCrumb } from '../crumb/types.js';
import type { TrailOptions } from '../options/table.js';
import { capitalize } from '../text.js';
import { findCurrent } from './current.js';
import { evaluate, type Resolution } from './evaluate.js';
import { toResolved, type Current, type Resolved } from './resolved.js';

export interface ResolveOptions extends Pick<TrailOptions, 'match' | 'capitalize'> {
  /** The current crumb, if it has been chosen before. */
  readonly settled?: Current;
}

/**
 * Puts each written crumb in the place of the derived crumb with its address. Written crumbs keep
 * their order, and the others among them come as early as that allows.
 */
export function mergeByAddress<T>(
  written: readonly T[],
  derived: readonly T[],
  urlOf: (crumb: T) => URL | undefined,
): T[] {
  const derivedUrls = derived.map(urlOf);
  const twins = written
    .map(urlOf)
    .map((url) =>
      derivedUrls.flatMap((other, i) => (url && other && isSameAddress(url, other) ? [i] : [])),
    );
  const replaced = new Set(twins.flat());
  const merged: T[] = [];
  let next = 0;
  const addDerivedUpTo = (end: number): void => {
    merged.push(...derived.slice(next, end).filter((_, i) => !replaced.has(next + i)));
    next = Math.max(next, end);
  };
  for (const [i, crumb] of written.entries()) {
    addDerivedUpTo(twins[i]?.[0] ?? 0);
    merged.push(crumb);
  }
  addDerivedUpTo(derived.length);
  return merged;
}

function inTrailOrder<T extends Evaluated>(crumbs: T[], page: Page): T[] {
  const of = (...sources: SourceCrumb['source'][]): T[] =>
    crumbs.filter(({ from }) => sources.includes(from.source));
  if (!crumbs.some(({ from }) => from.source === 'sitemap' || from.source === 'guess'))
    return crumbs;
  const routeOf = ({ url }: T): URL | undefined => url && page.routeOf(url);
  return [...mergeByAddress(of('markup'), of('sitemap', 'guess'), routeOf), ...of('stack')];
}

/** Resolves the crumbs of all sources, which come in order: markup, derived, stack. */
export function resolve<From extends SourceCrumb>(
  sources: readonly From[],
  resolution: Resolution,
  options: ResolveOptions,
): Resolved<From>[] {
  const { page, cache, names = [] } = resolution;
  const evaluated = withinLimit(sources, cache.report)
    .map((from, index) =>
      from.evaluated ? { from, ...from.evaluated } : evaluate(from, index, resolution),
    )
    .filter((crumb) => crumb !== undefined);
  let crumbs = inTrailOrder(evaluated, page);
  for (const rename of names) crumbs = rename(crumbs, page);
  const current = options.settled ?? findCurrent(crumbs, page, options.match);
  const recase = (label: string): string => capitalize(label, page.locale);
  return toResolved(crumbs, current, options.capitalize ? recase : undefined);
}

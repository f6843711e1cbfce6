import { depthBelow } from '../../core/address/address.js';
import { isFunction } from '../../core/guards.js';
import { NOT_FOUND, pathsTo, type Declaration, type Route } from './route.js';

/** One of the routes that lead to a page. Its `path` is the address as far as it reaches. */
export interface Match extends Declaration {
  /** For a catch-all, the path at which it starts. */
  readonly catchAllAt?: string;
  /** It fetches something, so as a catch-all it serves real pages. */
  readonly loadsData?: boolean;
}

/** The routes for a path, outermost first: none if it has no page, and nothing if that is unknown. */
export type MatchPath = (path: string) => readonly Match[] | undefined;

type Findings = Required<Pick<Route, 'declarations' | 'hasPage' | 'isMissing'>> &
  Pick<Route, 'catchAllAt' | 'detours'>;

const isRoot = (path: string | undefined): boolean => !!path && depthBelow(path, '/') === 0;

/** What follows from a table of routes, as React Router, Vue Router and Angular have one. */
export function readRouteTable(path: string, active: readonly Match[], match: MatchPath): Findings {
  const hasPage = (one: string): boolean => {
    const matches = match(one);
    return !matches || (matches.length > 0 && !isRoot(matches.at(-1)?.catchAllAt));
  };
  // A list is often beside its records in the table, and not above them.
  const beside = pathsTo(path)
    .slice(0, -1)
    .flatMap((one) =>
      (match(one) ?? []).filter((route) => !route.catchAllAt && depthBelow(route.path, one) === 0),
    )
    .map((route) => ({ ...route, isBeside: true }));
  const detours = active
    .filter((route) => route.crumb !== undefined && depthBelow(route.path, path) < 0)
    .map((route) => route.path);
  const declared = (last: readonly Match[]): Match[] =>
    [...beside, ...active.slice(0, -1), ...last].filter(
      ({ crumb, isFetched }) => crumb !== undefined || isFetched,
    );

  const leaf = active.at(-1);
  const start = leaf?.catchAllAt;
  const usual = { hasPage, detours, isMissing: !leaf, declarations: declared(active.slice(-1)) };
  if (!leaf || !start || isFunction(leaf.crumb) || leaf.isFetched) return usual;
  if (isRoot(start) && !leaf.loadsData)
    return { ...usual, isMissing: true, declarations: declared([{ ...leaf, path: NOT_FOUND }]) };
  if (leaf.crumb === undefined) return usual;
  // A fixed name stands once: for the section that the catch-all is, or else for all that it catches.
  return !isRoot(start) && match(start)?.at(-1)?.catchAllAt
    ? { ...usual, declarations: declared([{ ...leaf, path: start }]) }
    : { ...usual, catchAllAt: start };
}

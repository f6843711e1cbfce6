import { segmentsOf } from '../core/urls.js';

/**
 * A tree of path segments, so that a look-up costs the same however many routes there are.
 * A branch holds fixed segments under "/segment", any parameter under ":", and a star under "*".
 */
export interface Routes extends Map<string, Routes> {
  /** The sitemap key of the route that ends here. */
  key?: string;
}

/** A later route replaces an earlier one of the same shape. */
export const addRoute = (branch: Routes, pattern: string, key: string): void => {
  for (const part of segmentsOf(pattern)) {
    const step = /^[:*]/.exec(part)?.[0] ?? `/${part}`;
    branch.set(step, (branch = branch.get(step) ?? new Map<string, Routes>()));
  }
  branch.key = key;
};

/**
 * The most specific route: from left to right, a fixed segment beats a parameter, which beats a
 * star. Unless `greedy`, a star takes no segments.
 */
export const findRoute = (
  branch: Routes | undefined,
  segments: readonly string[],
  greedy?: boolean,
  i = 0,
): string | undefined =>
  branch &&
  ((segments[i]
    ? (findRoute(branch.get(`/${segments[i]}`), segments, greedy, i + 1) ??
      findRoute(branch.get(':'), segments, greedy, i + 1))
    : branch.key) ??
    (greedy || !segments[i] ? branch.get('*')?.key : undefined));

import { segmentNames } from './address.js';

/** A tree of path segments, so that a look-up costs the same however many routes there are. */
export class Routes {
  /** The key of the route that ends here. */
  #key?: string;
  /** Fixed segments are under "/name", any parameter under ":", and a star under "*". */
  readonly #branches = new Map<string, Routes>();

  /** A later route replaces an earlier one of the same shape. */
  add(pattern: string, key: string): void {
    const end = segmentNames(pattern).reduce<Routes>((routes, part) => {
      const step = /^[:*]/.exec(part)?.[0] ?? `/${part}`;
      const branch = routes.#branches.get(step) ?? new Routes();
      routes.#branches.set(step, branch);
      return branch;
    }, this);
    end.#key = key;
  }

  /**
   * The key of the most specific route: from left to right, a fixed segment beats a parameter,
   * which beats a star. Unless `greedy`, a star takes no segments.
   */
  find(segments: readonly string[], greedy: boolean, depth = 0): string | undefined {
    const star = this.#branches.get('*');
    const starKey = star && star.#key;
    if (depth === segments.length) return this.#key ?? starKey;
    return (
      this.#branches.get(`/${segments[depth]}`)?.find(segments, greedy, depth + 1) ??
      this.#branches.get(':')?.find(segments, greedy, depth + 1) ??
      (greedy ? starKey : undefined)
    );
  }
}

import { shapesOf } from './patterns.js';

/** A tree of path segments, so that a look-up costs the same however many routes there are. */
class Branch {
  /** The key of the route that ends here. */
  key?: string;
  /** That route ends here only without an optional segment. */
  isShortened = false;
  /** Fixed segments are under "/name", any parameter under ":", and a star under "*". */
  readonly branches = new Map<string, Branch>();

  add(parts: readonly string[], key: string, isShortened: boolean): void {
    const end = parts.reduce<Branch>((parent, part) => {
      const step = part.startsWith(':') ? ':' : part;
      const branch = parent.branches.get(step) ?? new Branch();
      parent.branches.set(step, branch);
      return branch;
    }, this);
    if (!isShortened || end.isShortened || end.key === undefined)
      Object.assign(end, { key, isShortened });
  }

  find(segments: readonly string[], greedy: boolean, depth = 0): string | undefined {
    const starKey = this.branches.get('*')?.key;
    if (depth === segments.length) return this.key ?? starKey;
    return (
      this.branches.get(`/${segments[depth]}`)?.find(segments, greedy, depth + 1) ??
      this.branches.get(':')?.find(segments, greedy, depth + 1) ??
      (greedy ? starKey : undefined)
    );
  }
}

const inLowerCase = (names: readonly string[]): string[] => names.map((name) => name.toLowerCase());

/** Keys by their patterns. */
export class Routes {
  readonly #exact = new Branch();
  readonly #anyCase = new Branch();

  /** A later route replaces an earlier one of the same shape. */
  add(pattern: string, key: string): void {
    for (const [i, parts] of shapesOf(pattern).entries()) {
      this.#exact.add(parts, key, i > 0);
      this.#anyCase.add(inLowerCase(parts), key, i > 0);
    }
  }

  /**
   * The key of the most specific route: from left to right, a fixed segment beats a parameter,
   * which beats a star. Unless `greedy`, a star takes no segments. Most servers ignore case, so
   * without an exact match this does too.
   */
  find(segments: readonly string[], greedy: boolean): string | undefined {
    return this.#exact.find(segments, greedy) ?? this.#anyCase.find(inLowerCase(segments), greedy);
  }
}

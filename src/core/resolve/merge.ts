import { isSameAddress } from '../address/address.js';

/**
 * Puts each written crumb in the place of the derived crumb with its address. Written crumbs keep
 * their order, and one that replaces nothing stands right after the written crumb before it.
 */
export function mergeByAddress<T>(
  written: readonly T[],
  derived: readonly T[],
  urlOf: (crumb: T) => URL | undefined,
): T[] {
  if (!derived.length) return [...written];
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

/** The same for crumbs that code has added. Those without a derived twin come last. */
export function appendByAddress<T>(
  earlier: readonly T[],
  added: readonly T[],
  derived: readonly T[],
  urlOf: (crumb: T) => URL | undefined,
): T[] {
  const merged = [...earlier];
  const open = derived.filter((crumb) => earlier.includes(crumb));
  for (const crumb of added) {
    const url = open.length ? urlOf(crumb) : undefined;
    const at = open.findIndex((one) => {
      const other = url && urlOf(one);
      // A place on a page comes after that page.
      return url && other && isSameAddress(url, other) && url.hash === other.hash;
    });
    if (at < 0) merged.push(crumb);
    else merged[merged.indexOf(open.splice(at, 1)[0]!)] = crumb;
  }
  return merged;
}

import { IN_BROWSER } from '../guards.js';

/**
 * One value for all copies of the library on a page, such as the lite script and an app's bundle.
 * Raise `version` when copies of different releases could no longer share it.
 */
export function pageWide<T>(name: string, create: () => T, version = 1): T {
  const holder = (IN_BROWSER ? globalThis : {}) as Record<symbol, T>;
  return (holder[Symbol.for(`bc-trail ${version} ${name}`)] ??= create());
}

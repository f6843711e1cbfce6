/** Raise it when features and elements of different releases could no longer work together. */
const PROTOCOL = 1;

/** One value for all copies of the library on a page, such as the lite script and an app's bundle. */
export function pageWide<T>(name: string, create: () => T): T {
  const holder = ('document' in globalThis ? globalThis : {}) as Record<symbol, T>;
  return (holder[Symbol.for(`bc-trail ${PROTOCOL} ${name}`)] ??= create());
}

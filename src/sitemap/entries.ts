import { checkInit, checkInits } from '../core/crumb-init.js';
import { check, isFunction, isObject, isString, quote } from '../core/errors.js';
import { checkPattern } from '../core/patterns.js';
import { addRoute, type Routes } from './routes.js';
import type { Crumbs, SitemapEntry, SitemapOptions } from './types.js';

/** A sitemap's definitions, checked and ready for look-ups. */
export interface Index extends SitemapOptions {
  readonly entries: ReadonlyMap<string, SitemapEntry>;
  readonly routes: Routes;
}

/** Runs a check, and names the entry if it throws. */
export const inEntry = <T>(key: string, run: () => T): T => {
  try {
    return run();
  } catch (error) {
    (error as Error).message += `, in sitemap entry ${quote(key)}`;
    throw error;
  }
};

const toEntry = (definition: unknown): SitemapEntry => {
  if (isFunction(definition)) return { crumb: definition as () => Crumbs };
  if (Array.isArray(definition)) {
    const crumbs = checkInits(definition);
    return { crumb: () => crumbs };
  }
  check(isObject(definition), 'a crumb', 'an object');
  const { path, load, crumb } = definition;
  checkPattern(path ?? '/', 'path');
  check(
    [load, crumb].every((given) => !given || isFunction(given)),
    'load or crumb',
    'a function',
  );
  return load || crumb ? definition : checkInit(definition);
};

/** The entries of `earlier`, with `definitions` added. Later keys and routes win. */
export const createIndex = (
  earlier: SitemapOptions & Partial<Index>,
  definitions: unknown,
): Index => {
  check(isObject(definitions) && !Array.isArray(definitions), 'a sitemap', 'an object');
  const entries = new Map(earlier.entries);
  for (const [key, definition] of Object.entries(definitions)) {
    entries.delete(key);
    entries.set(
      key,
      inEntry(key, () => toEntry(definition)),
    );
  }
  const routes: Routes = new Map();
  // A plain address serves as a route too. These go in first, so that a `path` replaces them.
  for (const [key, { path, href }] of entries) {
    if (!path && isString(href) && /^\/(?!\/)[^?#:*]*$/.test(href.trim()))
      addRoute(routes, href.trim(), key);
  }
  for (const [key, { path }] of entries) if (path) addRoute(routes, path, key);
  return { ...earlier, entries, routes };
};

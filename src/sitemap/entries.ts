import { checkCrumb, mapCrumbs } from '../core/crumb/check.js';
import type { CrumbInit } from '../core/crumb/types.js';
import { checkFunction, fewOf, mistake, quote } from '../core/errors/errors.js';
import { isArray, isFunction, isObject, isString } from '../core/guards.js';
import { foreignPattern, parsePattern } from '../core/address/patterns.js';
import { Routes } from '../core/address/routes.js';
import type { CrumbMaker, SitemapEntry, SitemapOptions } from './types.js';

/** A sitemap's definitions, checked and ready for look-ups. */
export interface SitemapIndex extends SitemapOptions {
  readonly entries: ReadonlyMap<string, SitemapEntry>;
  readonly routes: Routes;
  /** Mistakes that do not keep the sitemap from working. They are reported when it is used. */
  readonly problems: readonly unknown[];
}

export const nameEntry = (key: string): string => `Sitemap entry ${quote(key)}`;

/** Checks the crumbs of one entry, each with the fields of `shared`. */
export const checkEntryCrumbs = (key: string, crumbs: unknown, shared?: object): CrumbInit[] =>
  mapCrumbs(crumbs, (crumb, place) =>
    checkCrumb(
      isObject(crumb) || crumb == null ? { ...shared, ...crumb } : crumb,
      `${place} of sitemap entry ${quote(key)}`,
    ),
  );

/** Checks a definition, and gives it as an object. */
export function toEntry(key: string, definition: unknown): SitemapEntry {
  if (isFunction(definition)) return { crumb: definition as CrumbMaker };
  if (isArray(definition)) {
    const crumbs = checkEntryCrumbs(key, definition);
    return { crumb: () => crumbs };
  }
  const where = nameEntry(key);
  if (!isObject(definition)) return checkCrumb(definition, where);

  const { path, load, crumb } = definition;
  if (path != null) parsePattern(path, where, 'path');
  checkFunction(load, where, 'load');
  checkFunction(crumb, where, 'crumb');
  return load || crumb ? definition : checkCrumb(definition, where);
}

/** Such as `$schema` and `$comment` in a sitemap's JSON. */
export const isNote = (key: string, value: unknown): boolean =>
  key.startsWith('$') && isString(value);

export function toEntries(definitions: unknown): Map<string, SitemapEntry> {
  if (!isObject(definitions) || isArray(definitions))
    throw mistake(
      `The sitemap is ${quote(definitions)}. Write an object with an entry for each key.`,
    );
  const entries = Object.entries(definitions).filter(([key, value]) => !isNote(key, value));
  return new Map(entries.map(([key, value]) => [key, toEntry(key, value)]));
}

/** An `href` that names one page from the root, and so can serve as its route. */
const PLAIN_PATH = /^\/(?!\/)[^?#:*]*$/;

/** Of two routes with the same shape, the later wins. */
export function createIndex(
  entries: ReadonlyMap<string, SitemapEntry>,
  { autoroot, infer }: SitemapOptions,
): SitemapIndex {
  const routes = new Routes();
  const problems: Error[] = [];
  // These go in first, so that a `path` replaces them.
  for (const [key, { path, href }] of entries) {
    if (!path && isString(href) && PLAIN_PATH.test(href.trim())) routes.add(href.trim(), key);
  }
  for (const [key, { path }] of entries) {
    if (!path) continue;
    routes.add(path, key);
    const problem = foreignPattern(path, nameEntry(key), 'path');
    if (problem) problems.push(problem);
  }
  return { entries, routes, problems: fewOf(problems), autoroot, infer };
}

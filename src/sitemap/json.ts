import { depthBelow } from '../core/address/address.js';
import { CRUMB_FIELDS } from '../core/crumb/types.js';
import {
  attempt,
  checkNames,
  mistake,
  quote,
  wrongValue,
  type ErrorHandler,
} from '../core/errors/errors.js';
import { explainJson, parseJson } from '../core/errors/json.js';
import { isArray, isObject, isString, listOf } from '../core/guards.js';
import type { AnySitemap } from '../core/resolve/any-sitemap.js';
import { parseFlag } from '../core/text.js';
import { createIndex, isNote, nameEntry, toEntry } from './entries.js';
import { createSitemap } from './sitemap.js';
import type { SitemapEntry } from './types.js';

const VERSION = 1;
const WANTED = 'an object such as { "root": { "label": "Home", "href": "/" } }';
const FIELDS = ['path', 'parent', ...CRUMB_FIELDS];

/** With no compiler to catch a misspelt field, it is reported here. */
function checkFields(key: string, definition: unknown): void {
  for (const crumb of listOf(definition).filter(isObject)) {
    checkNames(crumb, FIELDS, nameEntry(key), 'field');
    const [parent] = listOf(crumb.parent ?? '');
    if (!isString(parent) && !Number.isFinite(parent) && parent !== false)
      throw wrongValue(nameEntry(key), 'parent', crumb.parent, 'the key of another entry');
  }
}

/** The same entry, with its addresses from the host's root. */
function underBase(entry: unknown, base: string): unknown {
  if (isArray(entry)) return entry.map((one) => underBase(one, base));
  if (!isObject(entry)) return entry;
  const respelt = ['href', 'path', 'menu']
    .filter((field) => field in entry)
    .map((field) => {
      const value = entry[field];
      return [
        field,
        isString(value)
          ? value.replace(/^\/(?!\/)/, () => base.replace(/\/?$/, '/'))
          : underBase(value, base),
      ] as const;
    });
  return { ...entry, ...Object.fromEntries(respelt) };
}

function toSitemap(
  definitions: [string, unknown][],
  autoroot: boolean,
  report: ErrorHandler,
): AnySitemap {
  const entries = new Map<string, SitemapEntry>();
  for (const [key, definition] of definitions) {
    attempt(() => checkFields(key, definition), report);
    attempt(() => entries.set(key, toEntry(key, definition)), report);
  }
  return createSitemap(createIndex(entries, { autoroot }));
}

/**
 * Reads the JSON form of a sitemap. It throws if the whole is unusable; a bad entry costs only
 * itself, and goes to `report`.
 */
export function parseSitemap(text: string, report: ErrorHandler): AnySitemap {
  const json = parseJson(text, 'Its text', WANTED, explainFile);
  if (!isObject(json) || isArray(json))
    throw mistake(`Its JSON is ${isArray(json) ? 'a list' : quote(json)}. Write ${WANTED}.`);
  const { $version = VERSION, $autoroot, $base, ...rest } = json;
  if ($version !== VERSION) throw wrongValue('It', '$version', $version, `the number ${VERSION}`);

  const definitions = Object.entries(rest).filter(([key, value]) => !isNote(key, value));
  const autoroot = parseFlag($autoroot ?? true);
  const sitemap = toSitemap(definitions, autoroot, report);
  if (!isString($base)) return sitemap;
  const fromHost = toSitemap(
    definitions.map(([key, entry]) => [key, underBase(entry, $base)]),
    autoroot,
    () => {},
  );
  return {
    ...sitemap,
    follow(page, ...more) {
      // A trail with a base of its own has taken that off the path already.
      const hasBase = page.base === '/' && depthBelow($base, page.path ?? '') >= 0;
      return (hasBase ? fromHost : sitemap).follow(page, ...more);
    },
  };
}

/** A server may answer with another kind of file. */
function explainFile(text: string): string | undefined {
  if (/^\s*<(\?xml|urlset|sitemapindex)/i.test(text))
    return 'it is XML, such as a sitemap.xml for search engines';
  return /^\s*</.test(text)
    ? 'it is HTML, such as the page for an unknown address'
    : explainJson(text);
}

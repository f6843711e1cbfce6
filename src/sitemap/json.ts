import { CRUMB_FIELDS } from '../core/crumb/types.js';
import { attempt, checkNames, mistake, quote, wrongValue } from '../core/errors/errors.js';
import { explainJson, parseJson } from '../core/errors/json.js';
import { isArray, isObject, isString, listOf } from '../core/guards.js';
import type { AnySitemap } from '../core/resolve/any-sitemap.js';
import { parseFlag } from '../core/text.js';
import { createIndex, nameEntry, toEntry } from './entries.js';
import { createSitemap } from './sitemap.js';
import type { SitemapEntry } from './types.js';

const VERSION = 1;
const WANTED = 'an object such as { "root": { "label": "Home", "href": "/" } }';
const FIELDS = ['path', 'parent', ...CRUMB_FIELDS];

/** Such as `$schema` and `$comment`, which are for editors and readers. */
const isNote = (key: string, value: unknown): boolean => key.startsWith('$') && isString(value);

/** With no compiler to catch a misspelt field, it is reported here. */
function checkFields(key: string, definition: unknown): void {
  for (const crumb of listOf(definition).filter(isObject)) {
    checkNames(crumb, FIELDS, nameEntry(key), 'field');
    const [parent] = listOf(crumb.parent ?? '');
    if (!isString(parent) && !Number.isFinite(parent) && parent !== false)
      throw wrongValue(nameEntry(key), 'parent', crumb.parent, 'the key of another entry');
  }
}

/**
 * Reads the JSON form of a sitemap. It throws if the whole is unusable; a bad entry costs only
 * itself, and goes to `report`.
 */
export function parseSitemap(text: string, report: (error: unknown) => unknown): AnySitemap {
  const json = parseJson(text, 'Its text', WANTED, explainFile);
  if (!isObject(json) || isArray(json))
    throw mistake(`Its JSON is ${isArray(json) ? 'a list' : quote(json)}. Write ${WANTED}.`);
  const { $version = VERSION, $autoroot, ...definitions } = json;
  if ($version !== VERSION) throw wrongValue('It', '$version', $version, `the number ${VERSION}`);

  const entries = new Map<string, SitemapEntry>();
  for (const [key, definition] of Object.entries(definitions)) {
    if (isNote(key, definition)) continue;
    attempt(() => checkFields(key, definition), report);
    attempt(() => entries.set(key, toEntry(key, definition)), report);
  }
  return createSitemap(createIndex(entries, { autoroot: parseFlag($autoroot ?? true) }));
}

/** A server may answer with another kind of file. */
function explainFile(text: string): string | undefined {
  if (/^\s*<(\?xml|urlset|sitemapindex)/i.test(text))
    return 'it is XML, such as a sitemap.xml for search engines';
  return /^\s*</.test(text)
    ? 'it is HTML, such as the page for an unknown address'
    : explainJson(text);
}

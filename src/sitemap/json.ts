import { check, checkNames, isObject, quote, tooMany } from '../core/errors.js';
import { inEntry } from './entries.js';
import { defineSitemap, type AnySitemap } from './sitemap.js';
import type { Definitions } from './types.js';

const MAX_BYTES = 5_000_000;
const FIELDS = [
  'path',
  'parent',
  'href',
  'key',
  'only',
  'except',
  'i18n',
  'label',
  'current',
  'match',
  'attributes',
  'data',
];

/** Reads the JSON form of a sitemap. With no compiler to catch typos, unknown fields are errors. */
export const parseSitemap = (text: string): AnySitemap => {
  if (text.length > MAX_BYTES) throw tooMany('bytes', MAX_BYTES);
  check(text.trim()[0] === '{', 'it', 'a JSON object, not HTML or a list');
  const {
    $version = 1,
    $autoroot,
    ...definitions
  } = JSON.parse(text.trim()) as Record<string, unknown>;
  check($version === 1, `$version ${quote($version)}`, 'the number 1');
  for (const [key, definition] of Object.entries(definitions)) {
    for (const crumb of [definition].flat().filter(isObject))
      inEntry(key, () => checkNames(crumb, FIELDS, 'field'));
  }
  return defineSitemap(definitions as Definitions, { autoroot: $autoroot !== false });
};

export const fetchSitemap = async (url: string): Promise<AnySitemap> => {
  const response = await fetch(url);
  check(response.ok, `status ${response.status}`, '200');
  const reader = response.body?.getReader();
  let decoder: TextDecoder | undefined;
  let text = '';
  // In chunks, to stop at the limit whatever length the server claims.
  for (let chunk, size = 0; (chunk = (await reader?.read())?.value);) {
    if ((size += chunk.length) > MAX_BYTES) {
      void reader?.cancel();
      throw tooMany('bytes', MAX_BYTES);
    }
    // JSON starts with an ASCII character, so UTF-16 shows in two bytes even without a BOM.
    const [first, second] = chunk;
    const encoding =
      first === 0xfe || !first ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
    text += (decoder ??= new TextDecoder(encoding)).decode(chunk, { stream: true });
  }
  check(!text.includes('\ufffd'), 'it', 'UTF-8 or UTF-16');
  return parseSitemap(text);
};

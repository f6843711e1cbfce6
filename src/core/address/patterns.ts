import { segmentNames } from './address.js';
import type { Params } from '../crumb/types.js';
import { quote, mistake, wrongValue } from '../errors/errors.js';
import { isString, listOf } from '../guards.js';

/** No leading slash, a star before the end or inside a segment, a query, or a final space. */
const MALFORMED = /^(?![/*])|\*.|[^/]\*|\?|\s$/;

/** Other routers' spellings of a parameter, each with ours. */
const FOREIGN_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\/(\[+\.\.\.[^/]*|\{[^/]*(\.\.\.|:path)\}|<path:\w+>|:\w+\+|\$)$/, '/*'],
  [/\(\.:\w+\)/g, ''],
  [/\/(?:\[+|\{:?|<(?=[\w:]+>(?:\/|$))(?:\w+:)?|\$(?=[a-z]))(\w+)[^/]*/gi, '/:$1'],
  [/[({]\/:(\w+)[)}]/g, '/:$1'],
  [/\/:(\w+)[(+{<.:][^/]*/g, '/:$1'],
];

export function parsePattern(pattern: unknown, where: string, field: string): string {
  if (isString(pattern) && !MALFORMED.test(pattern)) return pattern;
  throw wrongValue(where, field, pattern, 'a path such as "/a", "/a/:id" or "/a/*"');
}

export const parsePatterns = (patterns: unknown, where: string, field: string): string[] =>
  listOf(patterns).map((pattern) => parsePattern(pattern, where, field));

/** The error for a valid pattern that was most likely written for another router. */
export function foreignPattern(pattern: string, where: string, field: string): Error | undefined {
  const ours = FOREIGN_SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), pattern);
  if (ours === pattern) return undefined;
  return mistake(
    `${where} has ${field} ${quote(pattern)}, in another router's spelling. Write ${quote(ours)}.`,
  );
}

/** The parameters that `pattern` takes from a path's segments, or nothing if it does not match. */
export function matchPattern(pattern: string, segments: readonly string[]): Params | undefined {
  const params: Record<string, string> = {};
  const parts = segmentNames(pattern);
  for (const [i, part] of parts.entries()) {
    if (part === '*') return { ...params, '*': segments.slice(i).join('/') };
    const segment = segments[i];
    if (segment && part.startsWith(':')) params[part.slice(1)] = segment;
    else if (segment !== part) return undefined;
  }
  return segments.length === parts.length ? params : undefined;
}

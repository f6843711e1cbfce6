import { check, isString, quote } from './errors.js';
import type { Params } from './types.js';
import { segmentsOf } from './urls.js';

export const checkPattern = (pattern: unknown, name: string): void =>
  check(
    // Refused: no leading slash, a star before the end or inside a segment, a query, a final space.
    isString(pattern) && !/^(?![/*])|\*.|[^/]\*|\?|\s$/.test(pattern),
    `${name} ${quote(pattern)}`,
    'a path like /a/:id or /a/*',
  );

/** The parameters that `pattern` takes from a path, or nothing if it does not match. */
export const matchPattern = (pattern: string, segments: readonly string[]): Params | undefined => {
  const params: Record<string, string> = {};
  let i = 0;
  for (const part of segmentsOf(pattern)) {
    if (part === '*') return { ...params, '*': segments.slice(i).join('/') };
    const segment = segments[i++];
    if (segment && part[0] === ':') params[part.slice(1)] = segment;
    else if (segment !== part) return undefined;
  }
  return segments[i] ? undefined : params;
};

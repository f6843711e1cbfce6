import { splitPath } from './address.js';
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

const OPTIONAL = /(\/:[^/?]+)\?(?=\/|$)/g;
/** Each one doubles the shapes that a pattern stands for. */
const MAX_OPTIONAL = 6;

export function parsePattern(pattern: unknown, where: string, field: string): string {
  if (isString(pattern) && !MALFORMED.test(pattern.replace(OPTIONAL, '$1'))) {
    if (pattern.split('?').length <= MAX_OPTIONAL + 1) return pattern;
    throw wrongValue(where, field, pattern, `at most ${MAX_OPTIONAL} optional segments`);
  }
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

/**
 * A pattern's parts, with and without each optional one. Those that keep an earlier one come first.
 * A part is `:name`, `*`, or `/text`. Only a sign that is typed as itself has a meaning.
 */
export function shapesOf(pattern: string): string[][] {
  let shapes: string[][] = [[]];
  for (const { name, end } of splitPath(pattern)) {
    const typed = pattern.slice(pattern.lastIndexOf('/', end - 1) + 1, end);
    const part = /^(:|\*$)/.test(typed) ? name : `/${name}`;
    shapes = shapes.flatMap((shape) =>
      /^:.+\?$/.test(typed) ? [[...shape, part.slice(0, -1)], shape] : [[...shape, part]],
    );
  }
  return shapes;
}

function matchShape(
  parts: readonly string[],
  segments: readonly string[],
  ignoresCase: boolean,
): Params | undefined {
  const params: Record<string, string> = {};
  for (const [i, part] of parts.entries()) {
    if (part === '*') return { ...params, '*': segments.slice(i).join('/') };
    const segment = segments[i];
    if (segment && part.startsWith(':')) params[part.slice(1)] = segment;
    else if (segment === undefined) return undefined;
    else if (
      ignoresCase ? `/${segment}`.toLowerCase() !== part.toLowerCase() : `/${segment}` !== part
    )
      return undefined;
  }
  return segments.length === parts.length ? params : undefined;
}

/** The parameters that `pattern` takes from a path's segments, or nothing if it does not match. */
export const matchPattern = (
  pattern: string,
  segments: readonly string[],
  ignoresCase = false,
): Params | undefined =>
  shapesOf(pattern)
    .map((parts) => matchShape(parts, segments, ignoresCase))
    .find(Boolean);

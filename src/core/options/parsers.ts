import { parseUrl, UNKNOWN_ORIGIN } from '../address/address.js';
import type { Labels, Match } from '../crumb/types.js';
import { wrongValue } from '../errors/errors.js';
import { parseJson } from '../errors/json.js';
import { isArray, isObject, isString } from '../guards.js';
import { keywordOf, parseFlag } from '../text.js';

/** How the value of an attribute or property is read. */
export interface Parser<T = unknown> {
  /** Throws if the value is wrong. */
  readonly parse: (value: unknown, where: string, name: string) => T;
  /** The value when none is given. */
  readonly fallback?: T;
}

// A bare attribute reaches the property as `true` in some frameworks, and as '' in others.
export const text: Parser<string> = { parse: (value) => (value === true ? '' : String(value)) };

export const flag: Parser<boolean> = { parse: parseFlag, fallback: false };

export function parseKeyword<Word extends string>(
  words: readonly Word[],
  value: unknown,
  where: string,
  name: string,
): Word {
  const word = words.find((one) => one === keywordOf(value));
  if (word) return word;
  throw wrongValue(where, name, value, `one of ${words.join(', ')}`);
}

/** The first word is the default. */
export const keyword = <Word extends string>(...words: Word[]): Parser<Word> => ({
  parse: (value, where, name) => parseKeyword(words, value, where, name),
  fallback: words[0],
});

export const count = (least: number, fallback?: number): Parser<number> => ({
  fallback,
  parse(value, where, name) {
    if (/^\d+$/.test(keywordOf(value)) && Number(value) >= least) return Number(value);
    throw wrongValue(where, name, value, `a whole number from ${least} up`);
  },
});

/** A value that no attribute can spell, and that is taken as it is. */
export const instance = <T>(accepts: (value: unknown) => boolean, wanted: string): Parser<T> => ({
  parse(value, where, name) {
    if (accepts(value)) return value as T;
    throw wrongValue(where, name, value, wanted);
  },
});

export function parseAddress(value: unknown, where: string, name: string): string {
  const url = parseUrl(String(value), UNKNOWN_ORIGIN);
  // Addresses such as mailto: parse, but no link can be resolved against them.
  if (url && parseUrl('.', url)) return String(value);
  throw wrongValue(where, name, value, 'a path or an address, such as "/docs/"');
}

export function parsePageAddress(value: unknown, where: string, name: string): string | URL {
  // A server passes on the path that was asked for, and "//tools" would name a host.
  const typed = isString(value) ? value.replace(/^[/\\]{2,}/, '/') : value;
  const address = parseAddress(typed, where, name);
  return value instanceof URL ? value : address;
}

const MATCH_KEYWORDS = ['inclusive', 'exclusive', 'exact', 'force', 'none'] as const;

const isRule = (value: unknown): value is Match =>
  value instanceof RegExp ||
  (isString(value) ? value.startsWith('?') : isObject(value) && isObject(value.query));

/** Checks a rule for the current crumb, and gives it in its plain spelling. */
export function parseMatch(value: unknown, where: string): Match {
  const rule = isString(value) ? value.trim() : value;
  if (isRule(rule)) return rule;
  const word = MATCH_KEYWORDS.find((one) => isString(rule) && one === keywordOf(rule));
  if (word) return word;
  const wanted = `one of ${MATCH_KEYWORDS.join(', ')}, or a query like "?a=1"`;
  throw wrongValue(where, 'match', value, wanted);
}

export function parseLabels(value: unknown): Labels {
  const wanted = 'an object such as { "/projects/42": "Apollo" }';
  const labels = isString(value) ? parseJson(value, 'The option labels', wanted) : value;
  if (!isObject(labels) || isArray(labels)) throw wrongValue('The trail', 'labels', labels, wanted);
  return labels as Labels;
}

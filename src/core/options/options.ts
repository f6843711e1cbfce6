import type { Labels, Match } from '../crumb/types.js';
import { wrongValue } from '../errors/errors.js';
import { keywordOf, parseFlag } from '../text.js';

/** The attributes of `<bc-trail>`, as properties. */
export interface TrailOptions {
  label?: string;
  separator?: string;
  list?: 'ol' | 'ul' | 'inline';
  pretext?: string;
  posttext?: string;
  linkCurrent?: boolean;
  hideCurrent?: boolean;
  currentType?: 'page' | 'step' | 'location' | 'date' | 'time' | 'true';
  match?: Match;
  hideSingle?: boolean;
  reverse?: boolean;
  maxLength?: number;
  capitalize?: boolean;
  overflow?: 'collapse' | 'wrap' | 'scroll' | 'parent';
  maxItems?: number;
  keepStart?: number;
  keepEnd?: number;
  url?: string | URL;
  auto?: boolean;
  labels?: Labels;
  labelFrom?: string;
  base?: string;
  routing?: 'path' | 'hash';
  src?: string;
  structuredData?: boolean;
  pageTitle?: string;
  keepQuery?: boolean;
}

export type OptionName = keyof TrailOptions;

export interface Option<T = unknown> {
  /** Reads an attribute or property, and throws if it is wrong. */
  readonly parse: (value: unknown, where: string, name: string) => T;
  readonly fallback?: T;
  /** It has no attribute. */
  readonly isProperty?: boolean;
}

// A bare attribute reaches the property as `true` in some frameworks, and as '' in others.
export const text: Option<string> = { parse: (value) => (value === true ? '' : String(value)) };

export const flag: Option<boolean> = { parse: parseFlag, fallback: false };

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
export const keyword = <Word extends string>(...words: Word[]): Option<Word> => ({
  parse: (value, where, name) => parseKeyword(words, value, where, name),
  fallback: words[0],
});

export const count = (least: number, fallback?: number): Option<number> => ({
  fallback,
  parse(value, where, name) {
    if (/^\d+$/.test(keywordOf(value)) && Number(value) >= least) return Number(value);
    throw wrongValue(where, name, value, `a whole number from ${least} up`);
  },
});

/** A property that has no attribute. */
export const property = (accepts: (value: unknown) => unknown, wanted: string): Option => ({
  parse(value, where, name) {
    if (accepts(value)) return value;
    throw wrongValue(where, name, value, wanted);
  },
  isProperty: true,
});

/** What the element does by itself. Features bring the other options. */
export const ELEMENT_OPTIONS = {
  label: text,
  separator: text,
  list: keyword('ol', 'ul', 'inline'),
  linkCurrent: flag,
  currentType: keyword('page', 'step', 'location', 'date', 'time', 'true'),
  maxItems: count(1),
  keepStart: count(0, 1),
  keepEnd: count(0, 1),
};

export const attributeFor = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

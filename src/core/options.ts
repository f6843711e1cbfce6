import { parseUrl, UNKNOWN_ORIGIN } from './address.js';
import type { Match } from './crumb.js';
import { parseMatch } from './current.js';
import { wrongValue } from './errors.js';
import { keysOf } from './guards.js';
import { keywordOf, parseFlag } from './text.js';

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
  labelFrom?: string;
  base?: string;
  routing?: 'path' | 'hash';
  src?: string;
  structuredData?: boolean;
  pageTitle?: string;
}

export type OptionName = keyof TrailOptions;

/** Reads an attribute or property, and throws if it is wrong. */
type Parser<T> = (value: unknown, where: string, name: string) => T;

interface Option<T> {
  readonly parse: Parser<T>;
  readonly fallback?: T;
  /**
   * What a server does with it, if not both use it and pass it on to `<bc-trail>`. It settles some
   * for good, and cannot use those that need a document.
   */
  readonly onServer?: 'settled' | 'unknown';
}

// A bare attribute reaches the property as `true` in some frameworks, and as '' in others.
const text: Option<string> = { parse: (value) => (value === true ? '' : String(value)) };

const flag: Option<boolean> = { parse: parseFlag, fallback: false };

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
const keyword = <Word extends string>(...words: Word[]): Option<Word> => ({
  parse: (value, where, name) => parseKeyword(words, value, where, name),
  fallback: words[0],
});

const count = (least: number): Option<number> => ({
  parse(value, where, name) {
    if (/^\d+$/.test(keywordOf(value)) && Number(value) >= least) return Number(value);
    throw wrongValue(where, name, value, `a whole number from ${least} up`);
  },
});

const parseAddress: Parser<string> = (value, where, name) => {
  const url = parseUrl(String(value), UNKNOWN_ORIGIN);
  // Addresses such as mailto: parse, but no link can be resolved against them.
  if (url && parseUrl('.', url)) return String(value);
  throw wrongValue(where, name, value, 'a path or an address, such as "/docs/"');
};

const parsePageAddress: Parser<string | URL> = (value, where, name) => {
  const address = parseAddress(value, where, name);
  return value instanceof URL ? value : address;
};

/** Every option, for the element, the server and React alike. */
export const OPTIONS: { readonly [Name in OptionName]: Option<Required<TrailOptions>[Name]> } = {
  label: text,
  separator: text,
  list: keyword('ol', 'ul', 'inline'),
  pretext: text,
  posttext: text,
  linkCurrent: flag,
  hideCurrent: flag,
  currentType: keyword('page', 'step', 'location', 'date', 'time', 'true'),
  hideSingle: flag,
  reverse: flag,
  overflow: keyword('collapse', 'wrap', 'scroll', 'parent'),
  maxItems: count(1),
  keepStart: { ...count(0), fallback: 1 },
  keepEnd: { ...count(0), fallback: 1 },
  base: { parse: parseAddress, fallback: '/' },
  routing: keyword('path', 'hash'),
  pageTitle: text,
  structuredData: flag,
  match: { parse: parseMatch, onServer: 'settled' },
  maxLength: { ...count(1), onServer: 'settled' },
  capitalize: { ...flag, onServer: 'settled' },
  url: { parse: parsePageAddress, onServer: 'settled' },
  auto: { ...flag, onServer: 'settled' },
  labelFrom: { ...text, onServer: 'unknown' },
  src: { ...text, onServer: 'unknown' },
};

export const OPTION_NAMES = keysOf(OPTIONS);

export const isOptionName = (name: string): name is OptionName => Object.hasOwn(OPTIONS, name);

export const attributeFor = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Parses `value` into `options`. `null` unsets the option, and so does a value that throws. */
export function setOption<Name extends OptionName>(
  options: TrailOptions,
  name: Name,
  value: unknown,
  where: string,
  shownName: string = name,
): void {
  options[name] = undefined;
  if (value != null) options[name] = OPTIONS[name].parse(value, where, shownName);
}

import { check, checkOneOf, quote } from './errors.js';
import { parseMatch } from './match.js';
import { keywordOf } from './text.js';
import type { Match } from './types.js';
import { parseUrl, UNKNOWN_ORIGIN } from './urls.js';

/** The attributes of `<bc-trail>`, as properties. */
export interface TrailOptions {
  label?: string;
  separator?: string;
  list?: 'ol' | 'ul' | 'inline';
  pretext?: string;
  posttext?: string;
  linkCurrent?: boolean;
  currentType?: 'page' | 'step' | 'location' | 'date' | 'time' | 'true';
  match?: Match;
  hideSingle?: boolean;
  reverse?: boolean;
  maxLength?: number;
  capitalize?: boolean;
  overflow?: 'collapse' | 'wrap' | 'scroll';
  maxItems?: number;
  keepStart?: number;
  keepEnd?: number;
  url?: string | URL;
  auto?: boolean;
  base?: string;
  routing?: 'path' | 'hash';
  src?: string;
  structuredData?: boolean;
  pageTitle?: string;
}

export type OptionName = keyof TrailOptions;

/** How to read an option from an attribute or property (throwing if it is wrong), and its default. */
type Option = readonly [parse: (value: unknown, name: string) => unknown, fallback?: unknown];

// A bare attribute reaches the property as `true` in some frameworks, and as '' in others.
const text: Option = [(value: unknown): string => (value === true ? '' : String(value))];
const flag: Option = [(value: unknown): boolean => value === '' || !!value, false];

const keyword = (...words: string[]): Option => [
  (value, name) => checkOneOf(keywordOf(value), words, name),
  words[0],
];

const count = (least: number, fallback?: number): Option => [
  (value, name) => {
    check(
      /^\d+$/.test(keywordOf(value)) && Number(value) >= least,
      `${name} ${quote(value)}`,
      `an integer from ${least}`,
    );
    return Number(value);
  },
  fallback,
];

const address = (value: unknown, name: string): unknown => {
  // Addresses such as mailto: parse, but no link can be resolved against them.
  check(
    parseUrl('.', parseUrl(value as string, UNKNOWN_ORIGIN)),
    `${name} ${quote(value)}`,
    'a valid address',
  );
  return value;
};

export const OPTIONS: Readonly<Record<OptionName, Option>> = {
  label: text,
  separator: text,
  pretext: text,
  posttext: text,
  src: text,
  pageTitle: text,
  linkCurrent: flag,
  hideSingle: flag,
  reverse: flag,
  capitalize: flag,
  auto: flag,
  structuredData: flag,
  list: keyword('ol', 'ul', 'inline'),
  currentType: keyword('page', 'step', 'location', 'date', 'time', 'true'),
  overflow: keyword('collapse', 'wrap', 'scroll'),
  routing: keyword('path', 'hash'),
  maxLength: count(1),
  maxItems: count(1),
  keepStart: count(0, 1),
  keepEnd: count(0, 1),
  match: [parseMatch],
  url: [address],
  base: [address, '/'],
};

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export const attributeFor = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

export const parseOption = (name: OptionName, value: unknown, shownName: string = name): unknown =>
  value == null ? undefined : OPTIONS[name][0](value, shownName);

import { keysOf } from '../guards.js';
import {
  count,
  flag,
  keyword,
  parseAddress,
  parseLabels,
  parseMatch,
  parsePageAddress,
  text,
  type Parser,
} from './parsers.js';

export interface Option<T = unknown> extends Parser<T> {
  /** The feature that gives it its behaviour, unless the element has that itself. */
  readonly feature?: string;
  /** It does its work while crumbs are resolved, so markup that is resolved already goes without it. */
  readonly resolves?: boolean;
  /** It needs a document, so a server cannot use it. */
  readonly browserOnly?: boolean;
}

/**
 * Every option of a trail. The element's attributes and properties, the options of `configure`, the
 * server and the frameworks, their types and the manifest all come from this table.
 */
export const OPTIONS = {
  /** The landmark's name. Default: "Breadcrumb", localised. */
  label: text,
  /** Text between crumbs; empty for none. Default: a chevron. */
  separator: text,
  /** The list's element: `ol` (default), `ul`, or `inline` for no list. */
  list: keyword('ol', 'ul', 'inline'),
  /** Keeps the current crumb a link. */
  linkCurrent: flag,
  /** The value of `aria-current`: `page` (default), `step`, `location`, `date`, `time` or `true`. */
  currentType: keyword('page', 'step', 'location', 'date', 'time', 'true'),
  /** The most crumbs to show; the rest go in the menu. */
  maxItems: count(1),
  /** How many crumbs at the start stay in view until the middle ones have gone into the menu. Default: 1. */
  keepStart: count(0, 1),
  /** How many crumbs at the end stay in view the longest. Default: 1. The final crumb always stays. */
  keepEnd: count(0, 1),
  /** Text before the trail. */
  pretext: { ...text, feature: 'affixes' },
  /** Text after the trail. */
  posttext: { ...text, feature: 'affixes' },
  /** The page's address. Default: the browser's, followed live. */
  url: { parse: parsePageAddress, feature: 'resolve', resolves: true },
  /** The path of the site's root. Default: `/`. */
  base: { parse: parseAddress, fallback: '/' },
  /** Where routes live in the address: `path` (default) or `hash`. */
  routing: keyword('path', 'hash'),
  /** The rule that finds the current crumb. Default: the last crumb is current. */
  match: { parse: parseMatch, feature: 'resolve', resolves: true },
  /** Makes crumbs from the address. */
  auto: { ...flag, feature: 'resolve', resolves: true },
  /** Has `auto` take each segment as it is typed, as a file browser needs. */
  literal: { ...flag, feature: 'resolve', resolves: true },
  /** Renames, unlinks or skips the crumbs of `auto` and sitemaps, by path or pattern. As an attribute, a JSON object. */
  labels: { parse: parseLabels, feature: 'resolve', resolves: true },
  /** A CSS selector, such as `h1`. That element's text, followed live, labels the page's crumb in `auto`. */
  labelFrom: { ...text, feature: 'resolve', resolves: true, browserOnly: true },
  /** The address of a sitemap in JSON. */
  src: { ...text, feature: 'json-sitemap', resolves: true, browserOnly: true },
  /** What a trail does when it is too wide: `collapse` (default), `wrap`, `scroll`, or `parent` for one back link. */
  overflow: { ...keyword('collapse', 'wrap', 'scroll', 'parent'), feature: 'overflow-modes' },
  /** Cuts labels to this many graphemes. Tooltips and screen readers get the full text. */
  maxLength: { ...count(1), feature: 'label-text', resolves: true },
  /** Where a label that is too long loses its text: `end` (default), or `middle`, which keeps a file's extension. */
  truncate: { ...keyword('end', 'middle'), feature: 'label-text' },
  /** The first crumb shows a house in place of its text. */
  homeIcon: { ...flag, feature: 'icons' },
  /** Shows only the ancestors. `crumbs`, structured data and the title keep the current crumb. */
  hideCurrent: { ...flag, feature: 'selection' },
  /** Shows nothing while there is only one crumb. */
  hideSingle: { ...flag, feature: 'selection' },
  /** Shows the current crumb first. `crumbs` and structured data keep their order. */
  reverse: { ...flag, feature: 'selection' },
  /** Upper-cases the first letter of each label. */
  capitalize: { ...flag, feature: 'label-text', resolves: true },
  /** Keeps a JSON-LD `BreadcrumbList` in the document's head. */
  structuredData: { ...flag, feature: 'structured-data' },
  /** Keeps `document.title`. In the template, `%s` is the current label and `%t` the whole trail. */
  pageTitle: { ...text, feature: 'page-title' },
  /** Ancestors' links lead back to the query that the visitor last had there, in this tab. */
  keepQuery: { ...flag, feature: 'keep-query' },
  /** The only parameters that `keep-query` keeps, separated by spaces. Default: all but credentials, tracking and actions. */
  keepParams: { ...text, feature: 'keep-query' },
} satisfies Record<string, Option>;

/** The parsed value of each row of a table. */
export type ValuesOf<Table extends Record<string, Parser>> = {
  [Name in keyof Table]: ReturnType<Table[Name]['parse']> | undefined;
};

/** The attributes of `<bc-trail>`, as properties. */
export interface TrailOptions extends Partial<ValuesOf<typeof OPTIONS>> {}

export type OptionName = keyof typeof OPTIONS;

export const OPTION_NAMES = keysOf(OPTIONS);

export const isOptionName = (name: string): name is OptionName => Object.hasOwn(OPTIONS, name);

/** The names of the options whose rows pass a test. */
export const optionsWhere = (test: (option: Option) => unknown): OptionName[] =>
  OPTION_NAMES.filter((name) => test(OPTIONS[name]));

export const attributeFor = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Parses `value` into `options`. `null` unsets the option. */
export function setOption(
  options: TrailOptions,
  name: OptionName,
  value: unknown,
  where: string,
): void {
  Reflect.set(options, name, value == null ? undefined : OPTIONS[name].parse(value, where, name));
}

import { compile } from 'css-select';
import { parseUrl } from '../../core/address/address.js';
import type { Attributes } from '../../core/crumb/types.js';
import { wrongValue } from '../../core/errors/errors.js';
import { isString } from '../../core/guards.js';
import { parseKeyword } from '../../core/options/parsers.js';
import { keywordOf } from '../../core/text.js';
import { SCRIPT_NAMES, type ScriptName } from '../assets.js';

export type LinkMode = 'relative' | 'root';

export const PLACEMENT_FLAGS = ['insert', 'before', 'replace'] as const;

/** Where new trails go. */
export type Placement =
  | { readonly kind: 'auto'; readonly selector?: undefined }
  | { readonly kind: (typeof PLACEMENT_FLAGS)[number]; readonly selector: string };

/** What the site's owner says of it. Paths start at its folder. */
export interface SiteSettings {
  readonly home?: string;
  /** A selector. */
  readonly menu?: string;
  /** A selector. */
  readonly labelFrom?: string;
  readonly contents?: readonly string[];
  /** By path or glob. */
  readonly parents?: Readonly<Record<string, string>>;
  readonly labels?: Readonly<Record<string, string>>;
  readonly exclude?: readonly string[];
  /** For the trails that the command inserts. */
  readonly attributes?: Attributes;
}

/** The flags and the configuration file, as one. */
export interface Settings extends SiteSettings {
  readonly folder: string;
  /** The name of the configuration file, also if there is none. */
  readonly config: string;
  readonly placement: Placement | undefined;
  readonly script: ScriptName;
  readonly links?: LinkMode;
  readonly site?: URL;
  readonly sitemap?: string;
  readonly check: boolean;
  readonly strict: boolean;
}

/** Throws if the value is wrong. */
export type Parse<T> = (value: unknown, where: string, name: string) => T;

export const selector =
  (wanted: string): Parse<string> =>
  (value, where, name) => {
    try {
      if (isString(value) && value.trim() && compile(value)) return value;
    } catch {
      // The sentence below says more than the parser's.
    }
    throw wrongValue(where, name, value, wanted);
  };

export const someText =
  (wanted: string): Parse<string> =>
  (value, where, name) => {
    if (isString(value) && value.trim()) return value;
    throw wrongValue(where, name, value, wanted);
  };

const onOrOff: Parse<boolean> = (value, where, name) => {
  if (typeof value === 'boolean') return value;
  throw wrongValue(where, name, value, 'true or false');
};

const siteAddress: Parse<URL> = (value, where, name) => {
  const site = isString(value) ? parseUrl(value) : undefined;
  if (site && /^https?:$/.test(site.protocol))
    return new URL(site.pathname.replace(/\/?$/, '/'), site.origin);
  throw wrongValue(where, name, value, 'an absolute address, such as https://example.com/docs/');
};

/** Each flag, which the configuration file may hold too. */
export const FLAGS = {
  insert: (value, where, name) =>
    keywordOf(value) === 'auto'
      ? 'auto'
      : selector('a CSS selector, such as main, or auto')(value, where, name),
  before: selector('a CSS selector, such as h1'),
  replace: selector('a CSS selector, such as .breadcrumbs'),
  script: (value, where, name) => parseKeyword(SCRIPT_NAMES, value, where, name),
  links: (value, where, name) => parseKeyword<LinkMode>(['relative', 'root'], value, where, name),
  site: siteAddress,
  sitemap: someText('the name of a file'),
  check: onOrOff,
  strict: onOrOff,
} satisfies Record<string, Parse<unknown>>;

export type Flags = { -readonly [Name in keyof typeof FLAGS]?: ReturnType<(typeof FLAGS)[Name]> };

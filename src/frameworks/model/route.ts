import {
  depthBelow,
  guessableDepth,
  parseUrl,
  pathTo,
  segmentNames,
  splitPath,
  UNKNOWN_ORIGIN,
} from '../../core/address/address.js';
import type { CrumbInit } from '../../core/crumb/types.js';
import { attempt } from '../../core/errors/errors.js';
import { isString } from '../../core/guards.js';
import { isLanguageTag, namesLanguage } from '../../core/resolve/guess.js';

/** A name, a crumb's fields, or `null` to leave the crumb out. */
type OneCrumb = string | number | CrumbInit | null | undefined;

/** What a route says of its crumb. An array is the whole way from Home to it, and `false` means no trail. */
export type RouteCrumb = OneCrumb | readonly OneCrumb[] | false;

/** The same, now or later. An `Error` is reported, and the crumb keeps the name that it had. */
export type LateCrumb = RouteCrumb | Error | PromiseLike<RouteCrumb | Error>;

/** A route's own word on one crumb. */
export interface Declaration {
  /** The crumb's path. It may leave out the language's prefix. */
  readonly path: string;
  /** The path may have parameters. An address is no pattern, since a visitor can type a star. */
  readonly isPattern?: boolean;
  /** A `LateCrumb`, or a function of `args` that gives one. */
  readonly crumb: unknown;
  readonly args?: readonly unknown[];
  /** What tells its record from another. A function that gives a promise runs again when one changes. */
  readonly inputs?: readonly unknown[];
  /** It comes from a record, so it is remembered on the pages below that have another route. */
  readonly isFetched?: boolean;
  /** While its crumb is `undefined`, the name is on its way. */
  readonly mayBePending?: boolean;
  /** Its route has an ancestor's address, but is not active. */
  readonly isBeside?: boolean;
}

/** All that a framework tells of where the visitor is. */
export interface Route {
  /** The path and query, as the router has them: without its base. */
  readonly path: string;
  /** The link to the router's root, such as `/`, `/app/` or `/#/`. */
  readonly root: string;
  /** The site's, where the server knows it. */
  readonly origin?: string;
  /** The page is being built, for an address that only `url` can tell. */
  readonly isPrerendered?: boolean;
  readonly locale?: string;
  /** The language's prefix, if it is no language tag, such as `/spanish`. */
  readonly localePrefix?: string;
  /** For one path, the later wins. */
  readonly declarations?: readonly Declaration[];
  /** Missing if the router cannot tell. */
  readonly hasPage?: (path: string) => boolean;
  /** The address has no page. */
  readonly isMissing?: boolean;
  /** The page could not be loaded. */
  readonly hasFailed?: boolean;
  /** The app is in development mode. */
  readonly isDevelopment?: boolean;
  /** The paths of routes above the page that its address does not pass through, outermost first. */
  readonly detours?: readonly string[];
  /** The path at which a catch-all route starts, if its segments are no crumbs of their own. */
  readonly catchAllAt?: string;
  /** What the router puts at the end of each page's path. */
  readonly ending?: '/' | '.html';
  /** For clicks on links that the router would not see. */
  readonly navigate?: (path: string) => unknown;
}

/** Stands for an address that has no page. It is Next's name for that route. */
export const NOT_FOUND = '/_not-found';

/** How long a crumb waits for its name, in milliseconds. Then it shows its guess. */
export const PATIENCE = 3000;

/** A bundler fills this in. Without one, there is no `process`. */
export const isDevelopment = (): boolean =>
  !!attempt(
    () => process.env.NODE_ENV === 'development',
    () => {},
  );

export const prefixOf = (root: string): string => root.replace(/\/$/, '');

export function withoutPrefix(path: string, prefix: string): string {
  return prefix && `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length) || '/' : path;
}

/** The paths of a page's ancestors, root first and as far as a trail guesses them, and then its own. */
export function pathsTo(path: string): string[] {
  const [pathname = ''] = path.split(/[?#]/);
  const segments = splitPath(pathname);
  const paths = Array.from({ length: guessableDepth(segments) }, (_, i) =>
    pathTo(pathname, segments, i + 1),
  );
  return ['/', ...paths, ...(paths.length < segments.length ? [pathname] : [])];
}

/** The `inputs` for a route's name. On a page whose path has no parameter, only the query can tell its record. */
export const queryInputs = (pattern: string, address: string, path: string): string[] => {
  const [page = '', query = ''] = address.split(/[?#]/);
  return [
    !/[:*]/.test(pattern) && address.includes('?') && depthBelow(path, page) === 0 ? query : '',
  ];
};

/** The language in a parameter such as `[lang]`, unless that is further down, as in `/snippets/go`. */
export function localeIn(
  params: Readonly<Record<string, unknown>>,
  path: string,
): string | undefined {
  const lang = params.lang ?? params.locale ?? params.lng;
  // A rewrite may have left it out of the path.
  return isString(lang) && isLanguageTag(lang) && segmentNames(path).indexOf(lang) < 1
    ? lang
    : undefined;
}

// Many tags are words too, such as "it", "hr" and "my". Those count only if the app names its language.
const PLAIN_LANGUAGE = /^(ar|de|en|es|fr|ja|ko|nl|pl|pt|ru|sv|tr|zh)(-([a-z]{2}|han[st]))?$/i;

/** The language of a fixed prefix, such as `/de`, that has a page of its own. */
export function localeOfPrefix({ path, hasPage }: Route): string | undefined {
  const [first = ''] = segmentNames(path.replace(/\?.*/, ''));
  return PLAIN_LANGUAGE.test(first) && hasPage?.(`/${first}`) ? first : undefined;
}

/** The first segment of a path, with its slash, if that names the language. */
export function localePrefix(path: string, locale: string): string {
  const [first = ''] = segmentNames(path);
  return namesLanguage(first, locale) ? `/${first}` : '';
}

/** The page's address for the router. A `url` without a path of its own only names the site. */
export function addressOf(route: Route, url: string | URL | undefined, locale: string): string {
  const given = url ? parseUrl(url, UNKNOWN_ORIGIN) : undefined;
  const origin = given?.origin.replace(UNKNOWN_ORIGIN, '') || route.origin || '';
  const ownPath = given ? withoutPrefix(given.pathname, prefixOf(route.root)) : '/';
  const prefix = route.localePrefix ?? localePrefix(route.path, locale);
  const usual = route.isMissing ? prefix + NOT_FOUND : route.path;
  const path =
    (ownPath === '/' ? usual : ownPath) + (usual.includes('?') ? '' : (given?.search ?? ''));
  // One leading slash only: "//host" would name another site.
  return origin + path.replace(/^\/*/, '/');
}

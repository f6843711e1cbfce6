import {
  PAGE_EXTENSION,
  parseUrl,
  segmentNames,
  UNKNOWN_ORIGIN,
} from '../../core/address/address.js';

/** A file's path as part of an address. */
export const encodePath = (path: string): string =>
  encodeURIComponent(path).replaceAll('%2F', '/').replaceAll('*', '%2A');

/** The same for every spelling of one page: `a/index.html` and `a/` have one key. */
export const keyOf = (encodedPath: string): string => segmentNames(encodedPath).join('/');

export const keyOfFile = (path: string): string => keyOf(encodePath(path));

/** Hosts serve `a.html` as `a` too. */
export const withoutExtension = (key: string): string => key.replace(PAGE_EXTENSION, '');

export const isIndex = (path: string): boolean => /(^|\/)index\.html?$/.test(path);

/** Whether a link starts from its page, and not from the host or another. */
export const isRelative = (href: string): boolean => !/^\s*([a-z][a-z\d+.-]*:|\/)/i.test(href);

/**
 * Stands in for an unknown address. It lies deep, so that a link which climbs out of the folder
 * does not land on the root.
 */
export const UNKNOWN_SITE = new URL('/outside/of/the/site/', UNKNOWN_ORIGIN);

/** Whether a link may lead to the page at `path`, before it is known where the site is served. */
export function mayLeadTo(href: string, path: string): boolean {
  const own = withoutExtension(keyOfFile(path));
  const url = parseUrl(href, new URL(encodePath(path), UNKNOWN_SITE));
  const key = url && withoutExtension(keyOf(url.pathname));
  if (isRelative(href)) return key === keyOf(UNKNOWN_SITE.pathname) + (own && `/${own}`);
  return key === own || (!!own && !!key?.endsWith(`/${own}`));
}

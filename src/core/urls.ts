/** Stands in for the origin where none is known, so that relative addresses still parse. */
export const UNKNOWN_ORIGIN = 'http://bc-trail.invalid';

/** Where the trail is, and how the site spells its routes. */
export interface Site {
  readonly url: URL;
  /** What relative addresses resolve against, where that is not the page: a `<base>`. */
  readonly baseURI?: string;
  /** The path of the site's root, or `#` where routes live in the hash. */
  readonly base: string;
}

export const parseUrl = (address: string | URL, base?: string | URL): URL | undefined => {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
};

/** Parses first, so that no spelling of a dangerous scheme gets past the check. */
export const safeUrl = (href: string, site: Site): URL | undefined => {
  const url = parseUrl(href, (href && site.baseURI) || site.url);
  return url && /^(javascript|data|vbscript|blob):/.test(url.protocol) ? undefined : url;
};

// Not `origin`, which is "null" for both file: and mailto: addresses.
export const sameOrigin = (a: URL, b: URL): boolean =>
  a.protocol === b.protocol && a.host === b.host;

export const decode = (segment: string): string => {
  try {
    // Some systems spell an accent as a character of its own.
    return decodeURIComponent(segment).normalize();
  } catch {
    return segment;
  }
};

export const splitPath = (path: string): string[] => path.split('/').filter(Boolean);

/** Splits before decoding, so that `%2F` stays inside its segment. */
export const segmentsOf = (path: string): string[] => splitPath(path).map(decode);

/** How many segments `path` lies below `ancestor`: 0 for the same path, -1 if it is elsewhere. */
export const depthBelow = (ancestor: string, path: string): number => {
  const start = segmentsOf(ancestor);
  const all = segmentsOf(path);
  return start.every((segment, i) => segment === all[i]) ? all.length - start.length : -1;
};

/** The address as a router sees it: with hash routing, the one inside the hash. */
export const routeOf = (url: URL, site: Site): URL =>
  // The dot keeps a hash such as "#//host" from naming another host.
  (site.base === '#' &&
    url.pathname === site.url.pathname &&
    parseUrl(url.hash.replace(/^#?\/?/, '/./'), url)) ||
  url;

/** A route's path from the site's root; nothing if it lies outside. */
export const withoutBase = ({ base }: Site, { pathname }: URL): string | undefined => {
  const root = base === '#' ? '' : base;
  if (depthBelow(root, pathname) < 0) return undefined;
  // One leading slash only: as a link, "//host" would leave the site.
  return pathname.replace(RegExp(`^(/+[^/]+){${splitPath(root).length}}/*`), '/');
};

/** The path that patterns and routers see: from the site's root, or whole if it lies outside. */
export const routePath = (site: Site, route: URL): string =>
  withoutBase(site, route) ?? route.pathname;

/** The link for an address given from the site's root. Other addresses stay as they are. */
export const withBase = (href: string, { base }: Site): string =>
  href === '/' && base !== '#'
    ? base
    : href.replace(/^(?=\/(?!\/))/, () => base.replace(/\/$/, ''));

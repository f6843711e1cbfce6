import { isSameOrigin, parseUrl } from './address.js';

/** Where a link leads. */
export interface Link {
  readonly url: URL;
  readonly external: boolean;
}

const UNSAFE_SCHEME = /^(javascript|data|vbscript|blob):/;

/** A page's address, and where links lead from there. */
export interface Place {
  readonly url: URL;
  /** Where a link leads; nothing if it is broken or would run code. */
  parseLink(href: string): Link | undefined;
  /** What a router takes: path, query and fragment. Nothing if `url` lies outside the site. */
  routerPath(url: URL): string | undefined;
}

/** `baseURI` is that of a `<base>`. */
export function safeLink(href: string, page: URL, baseURI?: string): Link | undefined {
  const url = parseUrl(href, (href && baseURI) || page);
  // Checked after parsing, so that no spelling of a scheme gets past.
  if (!url || UNSAFE_SCHEME.test(url.protocol)) return undefined;
  return { url, external: !isSameOrigin(url, page) };
}

import { isSameOrigin, parseUrl } from './address.js';

/** Where a link leads. */
export interface Link {
  readonly url: URL;
  readonly external: boolean;
}

const UNSAFE_SCHEME = /^(javascript|data|vbscript|blob):/;

/** A page's address, and where links lead from there. Never changes. */
export class Place {
  readonly url: URL;
  /** What relative addresses resolve against, where that is not the page: a `<base>`. */
  readonly baseURI: string | undefined;

  constructor(url: URL, baseURI?: string) {
    this.url = url;
    this.baseURI = baseURI;
  }

  /** Where a link leads; nothing if it is broken or would run code. */
  parseLink(href: string): Link | undefined {
    const url = parseUrl(href, (href && this.baseURI) || this.url);
    // Checked after parsing, so that no spelling of a scheme gets past.
    if (!url || UNSAFE_SCHEME.test(url.protocol)) return undefined;
    return { url, external: !isSameOrigin(url, this.url) };
  }

  /** What a router takes: path, query and fragment. Nothing if `url` lies outside the site. */
  routerPath(url: URL): string | undefined {
    // One leading slash only: as a link, "//host" would leave the site.
    const path = url.pathname.replace(/^\/*/, '/');
    return isSameOrigin(url, this.url) ? path + url.search + url.hash : undefined;
  }
}

import { posix } from 'node:path';
import { isSameOrigin, parseUrl, segmentNames, UNKNOWN_ORIGIN } from '../core/address.js';

/** A file's path as part of an address. */
export const encodePath = (path: string): string =>
  path.split('/').map(encodeURIComponent).join('/').replaceAll('*', '%2A');

/** The same for every spelling of one page: `a/index.html` and `a/` have one key. */
export const keyOf = (encodedPath: string): string => segmentNames(encodedPath).join('/');

/** As a server is asked for it: without the index file. */
export const publicPath = (path: string): string =>
  encodePath(path).replace(/(^|\/)index\.html?$/, '$1');

/**
 * Stands in for an unknown address. It lies deep, so that a link which climbs out of the folder
 * does not land on the root.
 */
const UNKNOWN_SITE = new URL('/outside/of/the/site/', UNKNOWN_ORIGIN);

/** The links of one page, to the files of its site. */
export class PageLinks {
  readonly #site: URL;
  readonly #isSiteKnown: boolean;
  /** What the page's relative links start from. */
  readonly #base: URL;

  constructor(path: string, baseHref: string | undefined, site: URL | undefined) {
    this.#site = site ?? UNKNOWN_SITE;
    this.#isSiteKnown = !!site;
    this.#base = new URL(encodePath(path), this.#site);
    const base = baseHref === undefined ? undefined : this.resolve(baseHref);
    // Without --site, a <base> that is not relative can only be taken for the site's root.
    const isOpaque = !site && /^([a-z]+:|\/)/i.test(baseHref ?? '');
    if (base) this.#base = isOpaque || !this.#isInSite(base) ? this.#site : base;
  }

  resolve(href: string): URL | undefined {
    const isFromRoot = !this.#isSiteKnown && /^\s*\/(?!\/)/.test(href);
    return isFromRoot ? parseUrl(`.${href.trim()}`, this.#site) : parseUrl(href, this.#base);
  }

  /** The key of the page that a link leads to; nothing if it leaves the site. */
  keyOf(href: string): string | undefined {
    const url = this.resolve(href);
    return url && this.#isInSite(url)
      ? keyOf(url.pathname.slice(this.#site.pathname.length))
      : undefined;
  }

  /** A relative link with the file's name in it, so that it also works without a server. */
  to(path: string): string {
    const from = new URL('.', this.#base).pathname;
    const to = new URL(encodePath(path), this.#site).pathname;
    return posix.join(posix.relative(from, posix.dirname(to)), posix.basename(to));
  }

  #isInSite(url: URL): boolean {
    return isSameOrigin(url, this.#site) && `${url.pathname}/`.startsWith(this.#site.pathname);
  }
}

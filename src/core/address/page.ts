import type { Labels, Params } from '../crumb/types.js';
import { MAX_CRUMBS } from '../errors/errors.js';
import {
  depthBelow,
  isSameOrigin,
  isSamePath,
  parseUrl,
  routeInHash,
  splitPath,
  UNKNOWN_ORIGIN,
} from './address.js';

/** Where a link leads. */
export interface Destination {
  readonly url: URL;
  readonly external: boolean;
}

export const UNSAFE_SCHEME = /^(javascript|data|vbscript|blob):/;

export interface PageInit {
  /** The browser's address, if there is one. */
  readonly here?: string;
  /** The page's, if that is another. */
  readonly url?: string | URL;
  readonly baseURI?: string;
  readonly base?: string;
  readonly routing?: 'path' | 'hash';
  readonly labels?: Labels;
  readonly literal?: boolean;
  readonly locale?: string;
  /** The user's own values. */
  readonly context?: { readonly params?: Params };
}

/** Where a trail is: the address, how the site spells its routes, and the language. Never changes. */
export class Page {
  readonly url: URL;
  readonly #baseURI: string | undefined;
  readonly #links = new Map<string, Destination | undefined>();
  readonly locale: string;
  readonly labels: Labels | undefined;
  /** Its segments are names as they are typed, such as those of files. */
  readonly literal: boolean;
  readonly context: PageInit['context'];
  /** With hash routing, what comes before a route: `#` or `#!`. */
  readonly hashPrefix: string | undefined;
  /** The path of the site's root. */
  readonly base: string;

  constructor(init: PageInit) {
    const { here = UNKNOWN_ORIGIN, baseURI, base = '/', routing, locale = 'en', context } = init;
    this.url = new URL(init.url ?? here, here);
    // Every relative link would inherit them.
    this.url.username = this.url.password = '';
    this.#baseURI = baseURI;
    this.locale = locale;
    this.labels = init.labels;
    this.literal = !!init.literal;
    this.context = context;
    if (routing === 'hash') this.hashPrefix = this.url.hash.startsWith('#!') ? '#!' : '#';
    // SvelteKit's is relative to the page, and has no final slash.
    const root = base.startsWith('.')
      ? new URL(base, this.url).pathname.replace(/(.)\/$/, '$1')
      : new URL(base, UNKNOWN_ORIGIN).pathname;
    this.base = this.hashPrefix ? '/' : root;
  }

  /** The page's address as a router sees it. */
  get route(): URL {
    return this.routeOf(this.url);
  }

  /** The page's path from the site's root; nothing if it lies outside. */
  get path(): string | undefined {
    return this.pathOf(this.url);
  }

  /** Differs between two pages, but not between two places on one. */
  get id(): string {
    const { href } = this.url;
    return href.split('#', this.hashPrefix ? 2 : 1).join('#');
  }

  /** With hash routing, the address inside the hash. */
  routeOf(url: URL): URL {
    return this.hashPrefix && isSamePath(url, this.url) ? routeInHash(url) : url;
  }

  /** The path that patterns and routers see; nothing if `url` lies outside the site. */
  pathOf(url: URL): string | undefined {
    const isInSite = this.hashPrefix ? isSamePath(url, this.url) : isSameOrigin(url, this.url);
    const { pathname } = this.routeOf(url);
    if (!isInSite || depthBelow(this.base, pathname) < 0) return undefined;
    const rootEnd = splitPath(pathname)[splitPath(this.base).length - 1]?.end ?? 0;
    // One leading slash only: as a link, "//host" would leave the site.
    return pathname.slice(rootEnd).replace(/^\/*/, '/');
  }

  /** The link for a path from the site's root. Other addresses stay as they are. */
  linkTo(path: string): string {
    if (!/^\/(?!\/)/.test(path)) return path;
    if (this.hashPrefix) return this.hashPrefix + path;
    if (path === '/') return this.base;
    return this.base.slice(0, splitPath(this.base).at(-1)?.end ?? 0) + path;
  }

  /** Where a link leads; nothing if it is broken or would run code. */
  parseLink(href: string): Destination | undefined {
    const link = this.#links.get(href) ?? this.#parse(href);
    if (this.#links.size < MAX_CRUMBS) this.#links.set(href, link);
    return link;
  }

  #parse(href: string): Destination | undefined {
    // A route in the hash stays on this page, whatever the `<base>`.
    const staysHere = !href || (this.hashPrefix && href.startsWith('#'));
    const url = parseUrl(
      href || (this.hashPrefix ? this.url : ''),
      (!staysHere && this.#baseURI) || this.url,
    );
    // Checked after parsing, so that no spelling of a scheme gets past.
    if (!url || UNSAFE_SCHEME.test(url.protocol)) return undefined;
    return { url, external: !isSameOrigin(url, this.url) };
  }

  /** What a router takes: path, query and fragment. Nothing if `url` lies outside the site. */
  routerPath(url: URL): string | undefined {
    const path = this.pathOf(url);
    const { search, hash } = this.routeOf(url);
    return path && path + search + hash;
  }
}

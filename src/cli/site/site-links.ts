import { posix } from 'node:path';
import {
  PAGE_EXTENSION,
  parseUrl,
  segmentNames,
  splitPath,
  UNKNOWN_ORIGIN,
} from '../../core/address/address.js';
import {
  encodePath,
  isIndex,
  isRelative,
  keyOf,
  keyOfFile,
  mayLeadTo,
  UNKNOWN_SITE,
  withoutExtension,
} from './addresses.js';
import type { SitePage } from '../page/read-page.js';
import type { LinkMode } from '../settings/settings.js';
import { mostCommon } from '../tally.js';

/** How a link names a page: with the file's whole name, with a final slash, or with neither. */
type Spelling = 'file' | 'slash' | 'bare';

/** Enough pages to tell a site's habits. */
const SAMPLE_SIZE = 300;

/** Where a site is served, what its links lead to, and how it spells them. */
export class SiteLinks {
  /** With a final slash. Its origin is `UNKNOWN_ORIGIN` unless `--site` or canonical addresses name it. */
  readonly #root: URL;
  readonly #isSiteGiven: boolean;
  readonly #byKey = new Map<string, SitePage>();
  readonly #mode: LinkMode;
  /** Of index files, and of the others, as the site's own links have it. */
  readonly #spellings: readonly [Spelling | undefined, Spelling | undefined];
  /** The root that the pages' own addresses have, which may not be that of `--site`. */
  readonly #statedRoot: URL | undefined;

  /** `aliases` has the paths of symbolic links, with those of the pages that they stand for. */
  constructor(
    pages: readonly SitePage[],
    aliases: ReadonlyMap<string, string>,
    site: URL | undefined,
    mode: LinkMode | undefined,
  ) {
    for (const page of pages) this.#byKey.set(keyOfFile(page.path), page);
    for (const [alias, path] of aliases) {
      const page = this.#byKey.get(keyOfFile(path));
      if (page && !this.#byKey.has(keyOfFile(alias))) this.#byKey.set(keyOfFile(alias), page);
    }
    // `a.html` stands for the folder `a` where that has no index, or only one that redirects.
    for (const page of pages) {
      const key = withoutExtension(keyOfFile(page.path));
      const other = this.#byKey.get(key);
      if (!other || (other.facts?.noPage && !page.facts?.noPage)) this.#byKey.set(key, page);
    }

    const real = pages.filter(({ facts }) => facts && !facts.noPage);
    const sample = real.filter((_, i) => i % Math.ceil(real.length / SAMPLE_SIZE) === 0);
    const links = sample.flatMap(
      (page) => page.facts?.sampleLinks.map((href) => ({ page, href })) ?? [],
    );
    this.#statedRoot = statedRoot(sample);
    this.#isSiteGiven = !!site;
    const prefix = this.#prefixOf(
      links.map(({ href }) => href).filter((href) => !isRelative(href)),
    );
    // The site's own links know better than a canonical address, which may be that of another version.
    this.#root =
      site ??
      (prefix
        ? new URL(prefix, this.#statedRoot ?? UNKNOWN_ORIGIN)
        : (this.#statedRoot ?? new URL('/', UNKNOWN_ORIGIN)));

    const own = links.flatMap(({ page, href }) => {
      const target = this.pageAt(href, page);
      return target ? { href, target } : [];
    });
    const usual = mostCommon(
      own.map(({ href }): LinkMode => (isRelative(href) ? 'relative' : 'root')),
    );
    this.#mode = mode ?? usual ?? (this.#statedRoot ? 'root' : 'relative');
    // A link to the root has a slash in any spelling.
    const spellingOf = (ofIndex: boolean): Spelling | undefined =>
      mostCommon(
        own
          .filter(
            ({ href, target }) =>
              isIndex(target.path) === ofIndex && (keyOfFile(target.path) || /html?$/.test(href)),
          )
          .map(({ href }): Spelling => {
            const path = href.replace(/[?#].*/, '');
            return PAGE_EXTENSION.test(path) ? 'file' : /(^|\/)\.*$/.test(path) ? 'slash' : 'bare';
          }),
      );
    this.#spellings = [spellingOf(true), spellingOf(false)];
  }

  /** The path that the site is served at, with a final slash. */
  get base(): string {
    return this.#root.pathname;
  }

  pageWithKey(key: string): SitePage | undefined {
    return this.#byKey.get(key);
  }

  /** The page that a link of `from` leads to. */
  pageAt(href: string, from: SitePage): SitePage | undefined {
    const key = this.keyAt(href, from);
    return key === undefined ? undefined : this.#byKey.get(key);
  }

  /** The key that a link of `from` leads to; nothing if it leaves the site. */
  keyAt(href: string, from: SitePage): string | undefined {
    const path = this.#pathAt(href, from);
    return path === undefined ? undefined : keyOf(path);
  }

  /** Whether a page's relative links lead to another site. */
  hasForeignBase(page: SitePage): boolean {
    const { baseHref = '' } = page.facts ?? {};
    return /^(https?:)?\/\//i.test(baseHref) && this.#pathAt(baseHref, page) === undefined;
  }

  /** The page's address from the site's root, as it is served. */
  publicPath(page: SitePage): string {
    const [ofIndex, ofOthers] = this.#spellings;
    return (
      this.#canonicalPath(page) ??
      spell(
        page.path,
        isIndex(page.path) ? (ofIndex === 'bare' ? ofIndex : 'slash') : (ofOthers ?? 'file'),
      )
    );
  }

  /** A link from one page to another. */
  toPage(target: SitePage, from: SitePage): string {
    const spelling = this.#spellings[isIndex(target.path) ? 0 : 1];
    const canonical = this.#canonicalPath(target);
    if (this.#mode === 'root')
      return this.#link(
        canonical ?? (spelling ? spell(target.path, spelling) : this.publicPath(target)),
        from,
      );
    // Without a sign of a server, a link names its file, which also works from a disk.
    const isCanonical = this.#isSiteGiven || !spelling;
    return this.#link(
      (isCanonical ? canonical : undefined) ?? spell(target.path, spelling ?? 'file'),
      from,
    );
  }

  toFile(path: string, from: SitePage): string {
    return this.#link(encodePath(path), from);
  }

  #link(path: string, from: SitePage): string {
    if (this.#mode === 'root') return this.#root.pathname + path;
    const folder = this.#baseOf(from).replace(/[^/]*$/, '');
    // Some hosts serve `a/index.html` at `/a`, a level higher. No link climbs above the host, so
    // one that goes by way of the root holds there too.
    if (isIndex(from.path) && !from.facts?.baseHref)
      return '../'.repeat(folder.split('/').length - 1) + path || './';
    const name = path.slice(path.lastIndexOf('/') + 1);
    const way = posix.relative(`/${folder}`, `/${path.slice(0, path.length - name.length)}`);
    return (way && `${way}/`) + name || './';
  }

  #canonicalPath(page: SitePage): string | undefined {
    const { canonical } = page.facts ?? {};
    return canonical && this.pageAt(canonical, page) === page
      ? this.#pathAt(canonical, page)
      : undefined;
  }

  /** What a page's relative links start from. */
  #baseOf({ path, facts }: SitePage): string {
    const { baseHref } = facts ?? {};
    return baseHref === undefined
      ? encodePath(path)
      : (this.#resolve(baseHref, encodePath(path)) ?? '');
  }

  #pathAt(href: string, from: SitePage): string | undefined {
    return this.#resolve(href, this.#baseOf(from));
  }

  /** The encoded path from the site's root; nothing if the link leaves the site. */
  #resolve(href: string, base: string): string | undefined {
    for (const root of isRelative(href) ? [UNKNOWN_SITE] : [this.#root, this.#statedRoot]) {
      const url = root && parseUrl(href, new URL(base, root));
      if (url && url.host === root.host && `${url.pathname}/`.startsWith(root.pathname))
        return url.pathname.slice(root.pathname.length);
    }
    return undefined;
  }

  /** The path that the site is served below, by what its links from the host have before a page's path. */
  #prefixOf(hrefs: string[]): string | undefined {
    const prefixes = hrefs.flatMap((href) => {
      const segments = href
        .replace(/[?#].*/, '')
        .split('/')
        .filter(Boolean);
      const depth = segments
        .map((_, i) => keyOf(segments.slice(i).join('/')))
        .findIndex((key) => key && this.#byKey.has(key));
      return depth < 0
        ? []
        : `/${segments
            .slice(0, depth)
            .map((segment) => `${segment}/`)
            .join('')}`;
    });
    return mostCommon(prefixes);
  }
}

function spell(path: string, spelling: Spelling): string {
  const file = encodePath(path);
  if (spelling === 'file') return file;
  if (!isIndex(path)) return withoutExtension(file);
  return file.replace(spelling === 'slash' ? /index\.html?$/ : /\/?index\.html?$/, '');
}

/** What most canonical addresses, or the pages' links to themselves, have before their page's path. */
function statedRoot(pages: readonly SitePage[]): URL | undefined {
  const roots = pages.flatMap(({ path, facts }) => {
    const addresses = [
      facts?.canonical,
      facts?.breadcrumb?.steps.at(-1)?.href,
      facts?.menus[0]?.href,
    ];
    const address = addresses.find(
      (href) => href && /^(https?:|\/)/i.test(href) && mayLeadTo(href, path),
    );
    const url = address && parseUrl(address, UNKNOWN_ORIGIN);
    if (!url) return [];
    const segments = splitPath(url.pathname);
    const rootEnd = segments[segments.length - segmentNames(encodePath(path)).length - 1]?.end ?? 0;
    return `${url.origin}${url.pathname.slice(0, rootEnd)}/`;
  });
  const root = mostCommon(roots);
  return root ? new URL(root) : undefined;
}

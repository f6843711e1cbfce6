import { PAGE_EXTENSION } from '../core/address.js';
import { MAX_LABEL_LENGTH, quote } from '../core/errors.js';
import { guessLabel } from '../core/guess-label.js';
import { namesLanguage } from '../core/guess.js';
import { languageOf, normalizeLocale } from '../core/locale.js';
import { builtInMessage } from '../core/messages.js';
import { encodePath, keyOf, PageLinks } from './links.js';
import type { PageFacts } from './read-page.js';
import type { Report } from './report.js';
import { Titles } from './titles.js';

export interface SitePage {
  readonly path: string;
  /** Missing for a page that could not be read. It is still there to link to. */
  readonly facts: PageFacts | undefined;
}

export const localeOf = ({ facts }: SitePage): string => facts?.lang || 'en';

const pageKey = ({ path }: SitePage): string => keyOf(encodePath(path));

const languageKey = (page: SitePage): string => languageOf(normalizeLocale(localeOf(page)));

/** A site's pages, each with its label and its parent. */
export class SiteTree {
  readonly pages: readonly SitePage[];
  readonly #site: URL | undefined;
  readonly #report: Report;
  readonly #byKey = new Map<string, SitePage>();
  readonly #labels = new Map<SitePage, string>();
  /** The parents that pages name themselves. */
  readonly #linkedParents = new Map<SitePage, SitePage>();
  readonly #parents = new Map<SitePage, SitePage | undefined>();

  constructor(pages: readonly SitePage[], site: URL | undefined, report: Report) {
    this.pages = pages;
    this.#site = site;
    this.#report = report;
    for (const page of pages) this.#byKey.set(pageKey(page), page);
    // `a.html` stands for the folder `a` where that has no index.
    for (const page of pages) {
      const key = pageKey(page).replace(PAGE_EXTENSION, '');
      if (!this.#byKey.has(key)) this.#byKey.set(key, page);
    }
    this.#findLabels();
    for (const page of pages) this.#parents.set(page, this.#findParent(page));
    this.#breakCycles();
  }

  linksOf({ path, facts }: SitePage): PageLinks {
    return new PageLinks(path, facts?.baseHref, this.#site);
  }

  /** The root, or the index of a folder that is named for its language. */
  isHome(page: SitePage): boolean {
    const key = pageKey(page);
    return key === '' || (!!page.facts?.lang && namesLanguage(key, page.facts.lang));
  }

  /** Home is in `locale`: that of the page which shows the trail. */
  labelOf(page: SitePage, locale: string): string {
    return this.#labels.get(page) ?? builtInMessage('home', locale, console.error);
  }

  parentOf(page: SitePage): SitePage | undefined {
    return this.#parents.get(page);
  }

  /** Root first, ending in the page itself. */
  trailOf(page: SitePage): SitePage[] {
    const trail: SitePage[] = [];
    for (let at: SitePage | undefined = page; at; at = this.parentOf(at)) trail.push(at);
    return trail.reverse();
  }

  #findLabels(): void {
    // Each language has the site's name in its own words.
    const byLanguage = new Map<string, SitePage[]>();
    for (const page of this.pages) {
      const pages = byLanguage.get(languageKey(page)) ?? [];
      byLanguage.set(languageKey(page), pages);
      pages.push(page);
    }
    const siteTitles = new Titles(this.pages.flatMap(({ facts }) => facts ?? []));
    for (const pages of byLanguage.values()) {
      const isOwnSite = byLanguage.size > 1 && pages.length > 1;
      const titles = isOwnSite ? new Titles(pages.flatMap(({ facts }) => facts ?? [])) : siteTitles;
      for (const page of pages) {
        const { facts } = page;
        if (!facts?.ownLabel && this.isHome(page)) continue;
        const label = facts?.ownLabel || (facts && titles.labelOf(facts)) || this.#guess(page);
        this.#labels.set(page, label.slice(0, MAX_LABEL_LENGTH));
      }
    }
  }

  #guess(page: SitePage): string {
    const key = pageKey(page);
    const number = /(?:^|\/)page\/(\d+)(?:\.\w+)?$/i.exec(key)?.[1];
    if (number) return builtInMessage('page', localeOf(page), console.error, { number });
    return guessLabel(key.slice(key.lastIndexOf('/') + 1), localeOf(page));
  }

  #findParent(page: SitePage): SitePage | undefined {
    if (this.isHome(page)) return undefined;
    const upLinks = page.facts?.upLinks ?? [];
    const targets = upLinks.map((href) => {
      const key = this.linksOf(page).keyOf(href);
      return key === undefined ? undefined : this.#byKey.get(key);
    });
    // A page of several sections links each of them up to itself.
    const parent = targets.find((target) => target && target !== page);
    if (parent) {
      this.#linkedParents.set(page, parent);
      return parent;
    }
    const missing = upLinks.find((_, i) => !targets[i]);
    const toItself = upLinks.find((href) => !/^\s*$|#/.test(href));
    if (missing !== undefined)
      this.#report.warn(
        page.path,
        `Its link up, ${quote(missing)}, leads to no page of the site. It goes by its folder instead.`,
      );
    else if (toItself)
      this.#report.warn(
        page.path,
        `Its link up, ${quote(toItself)}, is a cycle: it leads to the page itself. It goes by its folder instead.`,
      );
    return this.#folderParent(page);
  }

  /** The page of the nearest folder that has one. */
  #folderParent(page: SitePage): SitePage | undefined {
    const segments = pageKey(page).split('/');
    for (let depth = segments.length - 1; depth >= 0; depth--) {
      const parent = this.#byKey.get(segments.slice(0, depth).join('/'));
      if (parent) return parent;
    }
    return undefined;
  }

  /** Folders only lead upwards, so every cycle has a link in it to give up. */
  #breakCycles(): void {
    const sound = new Set<SitePage>();
    for (const page of this.pages) {
      const way = new Set<SitePage>();
      let at: SitePage | undefined = page;
      while (at && !sound.has(at)) {
        if (way.has(at)) {
          this.#unlink([...way].slice([...way].indexOf(at)));
          way.clear();
          at = page;
        }
        way.add(at);
        at = this.parentOf(at);
      }
      for (const one of way) sound.add(one);
    }
  }

  #unlink(cycle: readonly SitePage[]): void {
    const names = cycle
      .slice(0, 10)
      .map(({ path }) => path)
      .join(' > ');
    for (const page of cycle.filter((one) => this.#linkedParents.delete(one))) {
      this.#report.warn(
        page.path,
        `Its link up is part of the cycle ${names}. It goes by its folder instead.`,
      );
      this.#parents.set(page, this.#folderParent(page));
    }
  }
}

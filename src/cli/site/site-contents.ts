import { attempt, quote } from '../../core/errors/errors.js';
import type { Folder } from '../folder.js';
import { takeMarks } from '../page/marks.js';
import { ParsedPage } from '../page/parsed-page.js';
import type { SitePage } from '../page/read-page.js';
import { readContents, type Entry } from '../readers/contents.js';
import type { Report } from '../report.js';
import { tally } from '../tally.js';
import type { Rules } from './rules.js';
import type { SiteLinks } from './site-links.js';

/** An ancestor: a page, or a group without one. */
export interface Level {
  readonly page?: SitePage;
  readonly label?: string;
}

/** Where a contents page lists a page. */
export interface Listing {
  /** Root first. */
  readonly levels: readonly Level[];
  readonly label: string;
}

type Listings = Map<SitePage, Listing>;

const NAMED_CONTENTS = /(^|[/_-])(toc|contents)(\/index)?\.x?html?$/i;
const SITE_MAP = /(^|\/)site-?map(\/index)?\.x?html?$/i;
/** A site may have one for each of its parts or languages. */
const MAX_CANDIDATES = 50;

/** What a site's contents pages say, by how far they are trusted. */
export class SiteContents {
  /** From those that the configuration names. */
  readonly configured: Listings = new Map();
  /** From one that the pages show in a frame, as their menu. */
  readonly framed: Listings = new Map();
  /** From one that is only named or linked as such, or from the nested links of the home page. */
  readonly found: Listings = new Map();
  readonly #folder: Folder;
  readonly #links: SiteLinks;
  /** Those that pages show in a frame. */
  readonly #framed: readonly SitePage[];

  constructor(
    folder: Folder,
    files: readonly SitePage[],
    links: SiteLinks,
    rules: Rules,
    report: Report,
  ) {
    this.#folder = folder;
    this.#links = links;
    const linked = (hrefsOf: (page: SitePage) => readonly string[] | undefined): SitePage[] =>
      tally(
        files.flatMap(
          (page) => hrefsOf(page)?.flatMap((href) => links.pageAt(href, page) ?? []) ?? [],
        ),
      )
        .filter(([, number]) => number > 1)
        .map(([page]) => page);
    const framed = (this.#framed = linked(({ facts }) => facts?.frames));
    const named = files.filter(({ path }) => NAMED_CONTENTS.test(path));

    for (const page of rules.contents) {
      const listings = this.listingsOf(page);
      if (!listings.size)
        report.warn(
          `contents ${page.path}`,
          rules.config,
          `In contents, ${quote(page.path)} has no list of links to pages of the site.`,
        );
      addNew(this.configured, listings);
    }

    const home = rules.home ?? links.pageWithKey('');
    const addIfWhole = (to: Listings, page: SitePage): void => {
      const listings = this.#read(page, [], page === home);
      const folder = page.path.replace(/[^/]*$/, '');
      if (listings.size * 2 > files.filter(({ path }) => path.startsWith(folder)).length)
        addNew(to, listings);
    };
    for (const page of framed.slice(0, MAX_CANDIDATES)) addIfWhole(this.framed, page);
    const others = new Set([...linked(({ facts }) => facts?.contentsLinks), ...named, home]);
    for (const page of [...others].slice(0, MAX_CANDIDATES))
      if (page && !framed.includes(page)) addIfWhole(this.found, page);
  }

  /** What a page says if the configuration names it. One that only lists others is no ancestor of theirs. */
  listingsOf(page: SitePage): Listings {
    const onlyLists =
      this.#framed.includes(page) ||
      [NAMED_CONTENTS, SITE_MAP].some((name) => name.test(page.path)) ||
      page.isExcluded ||
      isMenuFrame(page);
    return this.#read(page, onlyLists ? [] : [{ page }]);
  }

  /** A home page's headings are those of a front page, and so `linksOnly` takes no group from it. */
  #read(from: SitePage, top: readonly Level[], linksOnly = false): Listings {
    const entries = this.#entriesOf(from, !linksOnly);
    const pages = new Map(
      entries.map((entry) => [entry, entry.href && this.#links.pageAt(entry.href, from)]),
    );
    const chosen = new Map<SitePage, Entry>();
    // A page's own entry has no fragment, if any of them has none.
    const hasFragment = ({ href }: Entry): number => Number(!!href?.includes('#'));
    for (const entry of entries.toSorted((a, b) => hasFragment(a) - hasFragment(b))) {
      const page = pages.get(entry);
      if (page && page !== from && !chosen.has(page)) chosen.set(page, entry);
    }

    const chains = [...chosen.values()].map(ancestorsOf);
    // A heading above all of it is the page's own title.
    const isTitle = (entry: Entry, depth: number): boolean =>
      !pages.get(entry) && chains.every((chain) => chain[depth] === entry);
    // In one of a frameset's menus, it names that part of the site.
    const isPart = isMenuFrame(from) && !NAMED_CONTENTS.test(from.path);
    const titles = new Set(isPart ? [] : chains[0]?.filter(isTitle));
    const toLevel = (entry: Entry, page: SitePage): Level | [] => {
      const target = pages.get(entry) || undefined;
      if (target === page || target === from || isMenuFrame(target) || titles.has(entry)) return [];
      return target || !linksOnly ? { label: entry.label, page: target } : [];
    };
    return new Map(
      [...chosen].map(([page, entry]) => {
        const levels = ancestorsOf(entry).flatMap((one) => toLevel(one, page));
        return [page, { levels: [...top, ...levels], label: entry.label }];
      }),
    );
  }

  /** A page that cannot be read has been reported. */
  #entriesOf({ path }: SitePage, orMenus: boolean): Entry[] {
    const read = (): Entry[] => {
      const page = new ParsedPage(this.#folder.read(path));
      takeMarks(page);
      return readContents(page, orMenus);
    };
    return attempt(read, () => undefined) ?? [];
  }
}

const isMenuFrame = (page: SitePage | undefined): boolean => page?.facts?.noPage === 'menu frame';

function ancestorsOf(entry: Entry): Entry[] {
  const ancestors: Entry[] = [];
  for (let at = entry.parent; at; at = at.parent) ancestors.unshift(at);
  return ancestors;
}

function addNew(to: Listings, listings: Listings): void {
  for (const [page, listing] of listings) if (!to.has(page)) to.set(page, listing);
}

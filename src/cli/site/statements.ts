import { quote } from '../../core/errors/errors.js';
import { capitalize } from '../../core/text.js';
import { keyOfFile, withoutExtension } from './addresses.js';
import { localeOf, type PageFacts, type SitePage } from '../page/read-page.js';
import { isDated } from '../readers/section.js';
import type { Step } from '../readers/step.js';
import type { Report } from '../report.js';
import { pageUpFrom } from './home.js';
import type { Rules } from './rules.js';
import type { Level, Listing, SiteContents } from './site-contents.js';
import type { SiteLinks } from './site-links.js';
import type { Votes } from './site-votes.js';

/** Where a page's parents come from, in the order of trust. */
export type Source =
  | 'the configuration'
  | 'up links'
  | 'own breadcrumbs'
  | 'headings'
  | 'the menu'
  | 'the contents'
  | 'categories'
  | 'sections'
  | 'folders';

/** What a page says of its place. */
export interface Statement {
  readonly source: Source;
  /** Root first. */
  readonly levels: readonly Level[];
  /** What it calls itself there. */
  readonly label?: string;
  /** The key of the folder that all of its menu lies in. */
  readonly scope?: string;
}

/** What is known of a site before its pages are placed. */
export interface Site {
  readonly pages: readonly SitePage[];
  readonly links: SiteLinks;
  readonly rules: Rules;
  readonly home: SitePage | undefined;
  readonly votesOf: (page: SitePage) => Votes;
}

/** Takes what a page's readers have found to the pages of its site. */
export class Statements {
  readonly #links: SiteLinks;
  readonly #rules: Rules;
  readonly #home: SitePage | undefined;
  readonly #contents: SiteContents;
  readonly #report: Report;
  readonly #votesOf: (page: SitePage) => Votes;
  /** The pages that an `article:section` may name, by their folder and by their title. */
  readonly #sections = new Map<string, SitePage>();

  constructor(
    { pages, links, rules, home, votesOf }: Site,
    contents: SiteContents,
    report: Report,
  ) {
    this.#links = links;
    this.#rules = rules;
    this.#home = home;
    this.#contents = contents;
    this.#report = report;
    this.#votesOf = votesOf;
    if (!pages.some(({ facts }) => facts?.section?.name)) return;
    const depthOf = ({ path }: SitePage): number => keyOfFile(path).split('/').length;
    // The shallowest last, so that it wins.
    for (const page of pages
      .filter(({ path }) => !isDated(path))
      .sort((a, b) => depthOf(b) - depthOf(a))) {
      const names = [
        withoutExtension(keyOfFile(page.path)).split('/').at(-1),
        page.facts && votesOf(page).titles.labelOf(page.facts),
      ];
      for (const name of names)
        if (name) this.#sections.set(`${localeOf(page)} ${name.toLowerCase()}`, page);
    }
  }

  /** The first source that names a parent. Otherwise only what the page calls itself, if anything. */
  of(page: SitePage, hasFolderParent: boolean): Statement {
    const { facts } = page;
    const { configured, framed, found } = this.#contents;
    const menu = facts && this.#fromMenu(page, facts);
    const given =
      this.#fromConfiguration(page) ??
      (facts?.menus[0]?.isNamed ? this.#orAtTop(menu) : undefined) ??
      this.#orAtTop(fromListing(configured.get(page)));
    const up = given ? undefined : facts && this.#fromUpLinks(page, facts);
    if (up) return up;

    const listed = framed.get(page);
    const stated: (Statement | undefined)[] = [
      facts && this.#fromBreadcrumb(page, facts.breadcrumb?.steps ?? [], 'own breadcrumbs'),
      facts && this.#fromHeading(page, facts),
      menu,
      listed && { source: 'the contents', ...listed },
      fromListing(found.get(page)),
    ];
    const label = stated.find((one) => one?.label)?.label;
    const isPost = isDated(page.path) || !hasFolderParent;
    const chosen =
      given ??
      stated.find((one) => one?.levels.length) ??
      (facts && isPost
        ? (this.#fromCategories(page, facts) ?? this.#fromSection(page, facts))
        : undefined);
    return { source: 'folders', levels: [], ...chosen, label };
  }

  /** What the statements call each page: its own first, or else the links to it from headings and posts. */
  namesIn(statements: ReadonlyMap<SitePage, Statement>): Map<SitePage, string | undefined> {
    const names = new Map<SitePage, string | undefined>();
    for (const { source, levels } of statements.values())
      for (const { page, label } of source === 'categories' || source === 'headings' ? levels : [])
        if (page && label) names.set(page, label);
    for (const [page, { label }] of statements) if (label) names.set(page, label);
    return names;
  }

  #fromConfiguration(page: SitePage): Statement | undefined {
    const parent = this.#rules.parentOf(page);
    return parent && { source: 'the configuration', levels: [{ page: parent }] };
  }

  /** What the owner has named is the whole truth, so its top level is not for folders to deepen. */
  #orAtTop(statement: Statement | undefined): Statement | undefined {
    if (!statement || statement.levels.length || !this.#home) return statement;
    return { ...statement, levels: [{ page: this.#home }] };
  }

  #fromHeading(page: SitePage, { headingLinks }: PageFacts): Statement | undefined {
    const statement = this.#fromBreadcrumb(page, headingLinks, 'headings');
    // Many a heading starts with the site's name, whatever the page's place.
    const saysMore = statement?.levels.some((level) => level.page && level.page !== this.#home);
    return saysMore ? statement : undefined;
  }

  /** The first category, and those after it that lie within the one before. */
  #fromCategories(page: SitePage, { section }: PageFacts): Statement | undefined {
    const levels: Level[] = [];
    for (const level of section?.categories.map((step) => this.#toLevel(step, page)) ?? []) {
      const above = levels.at(-1)?.page;
      if (!level.page || level.page === page) break;
      if (above && !keyOfFile(level.page.path).startsWith(`${keyOfFile(above.path)}/`)) break;
      levels.push(level);
    }
    return levels.length ? { source: 'categories', levels } : undefined;
  }

  #fromUpLinks(page: SitePage, { upLinks }: PageFacts): Statement | undefined {
    const parent = pageUpFrom(page, this.#links);
    if (parent) return { source: 'up links', levels: [{ page: parent }] };
    const missing = upLinks.find((href) => !this.#links.pageAt(href, page));
    const toItself = upLinks.find((href) => !/^\s*$|#/.test(href));
    if (missing !== undefined)
      this.#report.warn(
        'missing parent',
        page.path,
        `Its link up, ${quote(missing)}, leads to no page of the site, and was passed over.`,
      );
    else if (toItself)
      this.#report.warn(
        'own parent',
        page.path,
        `Its link up, ${quote(toItself)}, is a cycle: it leads to the page itself, and was passed over.`,
      );
    return undefined;
  }

  #fromBreadcrumb(page: SitePage, given: readonly Step[], source: Source): Statement | undefined {
    const steps = given.map((step) => ({
      ...this.#toLevel(step, page),
      href: step.href,
    }));
    const linksToItself = steps.findIndex((step) => step.page === page);
    // A theme may end it with a link to the page's source.
    const last = steps.findLastIndex((step) => step.page || !step.href);
    const own = linksToItself >= 0 ? linksToItself : steps[last]?.href ? -1 : last;
    const ancestors = steps.slice(0, own < 0 ? last + 1 : own);
    // Links to other sites, such as a company's home, are no part of this one.
    const levels = ancestors
      .filter((step) => step.page || !step.href || this.#links.keyAt(step.href, page) !== undefined)
      // A wiki may send a folder without a page home.
      .map((step, i, all) => (i > 1 && step.page === all[0]?.page ? { label: step.label } : step));
    return steps.length ? { source, levels, label: steps[own]?.label } : undefined;
  }

  #fromMenu(page: SitePage, facts: PageFacts): Statement | undefined {
    const menus = facts.menus.filter(
      ({ href }) => href === undefined || this.#links.pageAt(href, page) === page,
    );
    const place = this.#votesOf(page).menuPlaceOf(menus);
    if (!place) return undefined;
    // Beside a post, a heading before a list of posts is an archive's or a selection's.
    const headers = place.headers.filter(({ isLoose }) => !isLoose || !isDated(page.path));
    const levels = headers
      .map((header) => this.#toLevel(header, page))
      .map((level) => (level.page === page ? { label: level.label } : level));
    const keys = [
      keyOfFile(page.path),
      // The menu of any part may lead home.
      ...place.ends.flatMap((href) => this.#links.keyAt(href, page) || []),
    ];
    return { source: 'the menu', levels, label: place.label, scope: commonFolder(keys) };
  }

  #fromSection(page: SitePage, { section }: PageFacts): Statement | undefined {
    if (!section) return undefined;
    const isOther = (target: SitePage | undefined): boolean =>
      !!target && target !== page && keyOfFile(target.path) !== '';
    const named = this.#sections.get(`${localeOf(page)} ${section.name.toLowerCase()}`);
    const parent = [
      named,
      ...section.marked.map((href) => this.#links.pageAt(href, page)).reverse(),
    ].find(isOther);
    if (parent) return { source: 'sections', levels: [{ page: parent }] };
    if (!section.name || !isDated(page.path)) return undefined;
    return { source: 'sections', levels: [{ label: capitalize(section.name, localeOf(page)) }] };
  }

  #toLevel({ label, href }: Step, from: SitePage): Level {
    return { label, page: href === undefined ? undefined : this.#links.pageAt(href, from) };
  }
}

const fromListing = (listing: Listing | undefined): Statement | undefined =>
  listing && { source: 'the contents', levels: listing.levels };

function commonFolder(keys: string[]): string {
  const [first = [], ...others] = keys.map((key) => withoutExtension(key).split('/'));
  const depth = first.findIndex((name, i) => others.some((other) => other[i] !== name));
  return first.slice(0, depth < 0 ? undefined : depth).join('/');
}

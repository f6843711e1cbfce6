import { MAX_LABEL_LENGTH, overLimit } from '../../core/errors/errors.js';
import { guessLabel } from '../../core/resolve/guess-label.js';
import { namesLanguage } from '../../core/resolve/guess.js';
import { builtInMessage } from '../../core/messages/messages.js';
import { keyOfFile, withoutExtension } from './addresses.js';
import type { NoPage } from '../page/page-kind.js';
import { localeOf, type SitePage } from '../page/read-page.js';
import type { Report } from '../report.js';
import { ConfigError } from '../settings/config-file.js';
import { tally } from '../tally.js';
import { findHome } from './home.js';
import type { Rules } from './rules.js';
import type { SiteContents } from './site-contents.js';
import type { SiteLinks } from './site-links.js';
import { countVotes, type Votes } from './site-votes.js';
import { Statements, type Source, type Statement } from './statements.js';

export const MAX_DEPTH = 100;

/** A page of the site, or a group of pages that has none of its own. */
export interface TreeNode {
  readonly page?: SitePage;
  /** Missing for a home, which is named in the language of the page that shows the trail. */
  label?: string;
  parent?: TreeNode;
  /** Where its parent comes from. */
  source?: Source;
  /** 0 for a root. */
  depth?: number;
}

const PAGE_NUMBER = /(?:^|\/)page\/?(\d+)(?:\.\w+)?$/i;

/** The folders that have a menu of their own, while pages outside them have another. */
function partsWithMenus(statements: ReadonlyMap<SitePage, Statement>): Set<string | undefined> {
  const scopes = tally([...statements.values()].flatMap(({ scope }) => scope ?? []));
  const isPart = ([scope, pages]: [string, number]): boolean =>
    !!scope && pages > 1 && scopes.some(([other]) => !`${other}/`.startsWith(`${scope}/`));
  return new Set(scopes.filter(isPart).map(([scope]) => scope));
}

/** A site's pages and groups, each with its label and its parent. */
export class SiteTree {
  /** Without the files that are no pages. */
  readonly pages: readonly SitePage[];
  readonly links: SiteLinks;
  readonly rules: Rules;
  readonly home: SitePage | undefined;
  /** Where the pages' trails start. */
  readonly roots = new Set<TreeNode>();
  readonly votesOf: (page: SitePage) => Votes;
  readonly #report: Report;
  readonly #nodes = new Map<SitePage, TreeNode>();
  readonly #groups = new Map<TreeNode | undefined, Map<string, TreeNode>>();

  constructor(
    files: readonly SitePage[],
    links: SiteLinks,
    rules: Rules,
    contents: SiteContents,
    report: Report,
  ) {
    this.links = links;
    this.rules = rules;
    this.#report = report;
    this.pages = files.filter((file) => !this.noPageKind(file));
    this.home = rules.home ?? findHome(this.pages, links);
    this.votesOf = countVotes(this.pages);
    const reader = new Statements(this, contents, report);
    const statements = new Map<SitePage, Statement>();
    for (const page of this.pages.filter((one) => !this.isHome(one))) {
      const inFolder = this.#pageAbove(keyOfFile(page.path));
      statements.set(page, reader.of(page, !!inFolder && !this.isHome(inFolder)));
    }

    const names = reader.namesIn(statements);
    for (const page of files)
      this.#nodes.set(page, { page, label: this.#labelOf(page, names.get(page)) });
    const parts = partsWithMenus(statements);
    for (const [page, statement] of statements) {
      const part = parts.has(statement.scope) ? statement.scope : undefined;
      // The menu of a part cannot say where the part itself belongs.
      if (part !== withoutExtension(keyOfFile(page.path)))
        this.#place(page, statement, statements, part);
    }
    for (const [page, node] of this.#nodes)
      if (!node.source && !this.isHome(page)) this.#placeInFolder(node);
    this.#mergeNamesakes();
    this.#nameByHeadings(this.namesakes().flat());
    for (const page of this.pages) this.#measureDepth(this.nodeOf(page));
  }

  noPageKind(file: SitePage): NoPage | undefined {
    if (file.isExcluded) return 'excluded page';
    return (
      file.facts?.noPage ??
      (this.links.hasForeignBase(file) ? 'page with a <base> on another site' : undefined)
    );
  }

  /** The site's home, or the index of a folder that is named for its language. */
  isHome(page: SitePage): boolean {
    const { path, facts } = page;
    if (page === this.home) return true;
    return (
      !!facts?.lang && namesLanguage(keyOfFile(path), facts.lang) && !this.rules.parentOf(page)
    );
  }

  nodeOf(page: SitePage): TreeNode {
    return this.#nodes.get(page) ?? { page };
  }

  /** Home is in `locale`: that of the page which shows the trail. */
  nameOf({ label }: TreeNode, locale: string): string {
    return label ?? builtInMessage('home', locale, console.error);
  }

  /** Root first, ending in the page itself. */
  trailOf(page: SitePage): TreeNode[] {
    const node = this.nodeOf(page);
    if ((node.depth ?? 0) >= MAX_DEPTH)
      throw overLimit(
        `Its trail would have more than ${MAX_DEPTH} crumbs, so it was skipped. Check its chain of parents.`,
      );
    const trail: TreeNode[] = [];
    for (let at: TreeNode | undefined = node; at; at = at.parent) trail.push(at);
    return trail.reverse();
  }

  /** The sets of pages that have one parent and one label, which their owner has not chosen. */
  namesakes(): SitePage[][] {
    const families = new Map<TreeNode | undefined, Map<string, SitePage[]>>();
    for (const page of this.pages) {
      const { parent, label } = this.nodeOf(page);
      if (!label || this.rules.labelOf(page) || page.facts?.ownLabel) continue;
      const family = families.get(parent) ?? new Map<string, SitePage[]>();
      const twins = family.get(label) ?? [];
      twins.push(page);
      families.set(parent, family.set(label, twins));
    }
    return [...families.values()].flatMap((family) =>
      [...family.values()].filter((twins) => twins.length > 1),
    );
  }

  /** By the first heading that no other page has. */
  #nameByHeadings(pages: readonly SitePage[]): void {
    const textsOf = ({ facts }: SitePage): string[] => [
      ...new Set(facts?.headings.flatMap(({ text, isAside }) => (isAside ? [] : text))),
    ];
    const counts = new Map(tally(pages.length ? this.pages.flatMap(textsOf) : []));
    for (const page of pages.filter(({ facts }) => !facts?.selectedLabel)) {
      const text = textsOf(page)
        .slice(0, 2)
        .find((one) => counts.get(one) === 1);
      if (text) this.nodeOf(page).label = text.slice(0, MAX_LABEL_LENGTH);
    }
  }

  /** `stated` is what its menu or breadcrumb calls it. */
  #labelOf(page: SitePage, stated: string | undefined): string | undefined {
    const configured = this.rules.labelOf(page);
    if (configured) return configured.slice(0, MAX_LABEL_LENGTH);
    const facts = this.noPageKind(page) ? undefined : page.facts;
    if (!facts?.ownLabel && this.isHome(page)) return undefined;
    const key = keyOfFile(page.path);
    const number = PAGE_NUMBER.exec(key)?.[1];
    const title = facts && this.votesOf(page).titles.labelOf(facts);
    const list = number && this.#pageAbove(key)?.facts;
    // The second page of a list has the title of the first.
    const isPaged =
      number &&
      (!title ||
        (list &&
          (list.title === facts?.title || title === this.votesOf(page).titles.labelOf(list))));
    const label =
      facts?.ownLabel ||
      (isPaged && builtInMessage('page', localeOf(page), console.error, { number })) ||
      facts?.selectedLabel ||
      stated ||
      title ||
      guessLabel(key.slice(key.lastIndexOf('/') + 1), localeOf(page));
    return label.slice(0, MAX_LABEL_LENGTH);
  }

  /** Hangs a page under its stated ancestors. One that says nothing of its own place takes this word for it. */
  #place(
    page: SitePage,
    { source, levels, scope }: Statement,
    all: Map<SitePage, Statement>,
    part: string | undefined,
  ): void {
    if (!levels.length) return;
    let parent = part ? this.#sectionAt(part, page) : this.#topOf(page, scope, all);
    for (const [i, { page: ancestor, label = '' }] of levels.entries()) {
      const isRealPage = ancestor && (!this.noPageKind(ancestor) || !label);
      const node = isRealPage
        ? this.nodeOf(ancestor)
        : this.#group(parent, label.slice(0, MAX_LABEL_LENGTH), source);
      const isUnplaced = isRealPage && !this.isHome(ancestor) && !all.get(ancestor)?.levels.length;
      if (isUnplaced && i > 0 && node !== parent && !node.source)
        Object.assign(node, { parent, source });
      // An icon in a breadcrumb may have no text.
      if (isRealPage || label) parent = node;
    }
    Object.assign(this.nodeOf(page), { parent, source });
  }

  /** What the top of a menu hangs under: the page of the folder that the menu is for, or else home. */
  #topOf(
    page: SitePage,
    scope: string | undefined,
    all: Map<SitePage, Statement>,
  ): TreeNode | undefined {
    const own = keyOfFile(page.path);
    for (let top = this.#pageAbove(own); top; top = this.#pageAbove(keyOfFile(top.path))) {
      const holdsMenu =
        `${scope}/`.startsWith(`${withoutExtension(keyOfFile(top.path))}/`) &&
        !all.get(top)?.levels.length;
      if (this.isHome(top) || (scope && holdsMenu)) return this.nodeOf(top);
    }
    return undefined;
  }

  /** The page of a folder, or else a group with the folder's name. */
  #sectionAt(key: string, from: SitePage): TreeNode {
    const index = this.links.pageWithKey(key);
    if (index && !this.noPageKind(index)) return this.nodeOf(index);
    const above = this.#pageAbove(key);
    const label = guessLabel(key.slice(key.lastIndexOf('/') + 1), localeOf(from));
    return this.#group(above && this.nodeOf(above), label, 'folders');
  }

  #group(parent: TreeNode | undefined, label: string, source: Source): TreeNode {
    const groups = this.#groups.get(parent) ?? new Map<string, TreeNode>();
    const group = groups.get(label) ?? { label, parent, source };
    this.#groups.set(parent, groups.set(label, group));
    return group;
  }

  #placeInFolder(node: TreeNode): void {
    const above = node.page && this.#pageAbove(keyOfFile(node.page.path));
    Object.assign(node, { parent: above && this.nodeOf(above), source: 'folders' });
  }

  /** A section without a page of its own is often named after its first page, which then stands for it. */
  #mergeNamesakes(): void {
    const standIns = new Map<TreeNode | undefined, TreeNode>();
    for (const node of this.pages.map((page) => this.nodeOf(page))) {
      const { parent } = node;
      const isSection = parent && (!parent.page || this.noPageKind(parent.page));
      if (!isSection || !parent.parent || parent.label !== node.label) continue;
      standIns.set(parent, node);
      node.parent = parent.parent;
    }
    const groups = [...this.#groups.values()].flatMap((byLabel) => [...byLabel.values()]);
    for (const node of [...this.#nodes.values(), ...groups])
      node.parent = standIns.get(node.parent) ?? node.parent;
  }

  /** The page of the nearest folder that has one, or else home. A redirect will do, since it leads on. */
  #pageAbove(key: string): SitePage | undefined {
    const segments = key.split('/');
    for (let depth = segments.length - 1; depth > 0; depth--) {
      const page = this.links.pageWithKey(segments.slice(0, depth).join('/'));
      const kind = page && this.noPageKind(page);
      if (
        page &&
        (!kind || kind === 'redirect') &&
        withoutExtension(keyOfFile(page.path)) !== withoutExtension(key)
      )
        return page;
    }
    return this.home && keyOfFile(this.home.path) !== key ? this.home : undefined;
  }

  /** Each node is walked once, but for those of a cycle. */
  #measureDepth(start: TreeNode): void {
    const way = new Set<TreeNode>();
    let at: TreeNode | undefined = start;
    while (at && at.depth === undefined) {
      if (way.has(at)) {
        const cycle = [...way].slice([...way].indexOf(at));
        this.#breakCycle(cycle);
        for (const node of cycle) way.delete(node);
      }
      way.add(at);
      at = at.parent;
    }
    let depth = at?.depth ?? -1;
    for (const node of [...way].reverse()) {
      node.depth = ++depth;
      if (!depth) this.roots.add(node);
    }
  }

  /** What was read from pages gives way first, and then what their folders say. */
  #breakCycle(cycle: readonly TreeNode[]): void {
    const names = [...cycle.slice(0, 10), ...cycle.slice(0, 1)]
      .map(({ page, label }) => page?.path ?? label)
      .join(' > ');
    const unconfigured = cycle.filter(({ page, source }) => page && source !== 'the configuration');
    if (!unconfigured.length)
      throw new ConfigError(
        `Nothing was changed: the parents in ${this.rules.config} form the cycle ${names}.`,
      );
    const stated = unconfigured.filter(({ source }) => source !== 'folders');
    for (const node of stated) {
      this.#report.warn(
        'cycle',
        node.page?.path ?? '',
        `Its parent is part of the cycle ${names}. It goes by its folder instead.`,
      );
      this.#placeInFolder(node);
    }
    if (!stated.length)
      for (const node of unconfigured) node.parent = this.home && this.nodeOf(this.home);
  }
}

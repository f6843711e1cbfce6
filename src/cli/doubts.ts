import { quote } from '../core/errors/errors.js';
import { guessLabel } from '../core/resolve/guess-label.js';
import { HAS_BREADCRUMB, type Fate } from './fate.js';
import { localeOf, type SitePage } from './page/read-page.js';
import { count, type Report } from './report.js';
import type { Flags, Placement, SiteSettings } from './settings/settings.js';
import { keyOfFile, withoutExtension } from './site/addresses.js';
import type { Listing } from './site/site-contents.js';
import type { SiteTree } from './site/site-tree.js';
import type { Survey } from './survey.js';

// The command's second look at its own result. What it finds is too unsure to write into pages.

/** A result that is most likely wrong. */
interface Doubt {
  /** The pages that show it. */
  readonly pages: readonly SitePage[];
  /** Goes on from "These pages". */
  readonly finding: string;
  readonly remedy: SiteSettings & Flags;
}

const HOME_NAMES = /(^|[_-])(start|home|main|default|readme|intro\w*|contents|toc)\.x?html?$/i;
/** Fewer pages than this are no pattern. */
const MANY = 3;
/** A page of the site's own prose may list a few others. */
const MIN_CONTENTS_SHARE = 0.04;
const MAX_CONTENTS_CANDIDATES = 30;
const MAX_LABELS = 10;

const byListedLinks = (pages: readonly SitePage[]): SitePage[] =>
  pages.toSorted((a, b) => (b.facts?.listedLinks ?? 0) - (a.facts?.listedLinks ?? 0));

/** Trails start at several pages that are no home. */
function noHome(tree: SiteTree): Doubt | undefined {
  const { pages, roots } = tree;
  if (tree.home || roots.size < 2 || [...roots].every(({ page }) => page && tree.isHome(page)))
    return undefined;
  const top = pages.filter(({ path }) => !path.includes('/'));
  const home = top.find(({ path }) => HOME_NAMES.test(path)) ?? byListedLinks(top)[0] ?? pages[0];
  const finding = 'have no home to start their trails from, since there is no index.html';
  return { pages, finding, remedy: { home: home?.path } };
}

/** An index of words links to a page again and again, a list of files has no names, and a menu is on many pages. */
function isLikeContents({ facts }: SitePage, listed: readonly [SitePage, Listing][]): boolean {
  const links = facts?.listedLinks ?? 0;
  return (
    links <= listed.length * 2 &&
    listed.filter(([{ path }, { label }]) => label === path).length * 2 < listed.length &&
    listed.filter(([page]) => page.facts?.listedLinks === links).length < MANY
  );
}

/** Most pages have found no place, although some pages list them under headings or under each other. */
function unreadContents({ files, tree, contents }: Survey): Doubt | undefined {
  const { home, rules } = tree;
  const unplaced = new Set(
    tree.pages.filter((page) => {
      const { source, parent } = tree.nodeOf(page);
      return source === 'folders' && parent?.page === home;
    }),
  );
  if (unplaced.size * 2 <= tree.pages.length) return undefined;

  const listings = new Map(
    [...(home ? [home] : []), ...byListedLinks(files).slice(0, MAX_CONTENTS_CANDIDATES)]
      .filter((page) => page.facts?.listedLinks && !rules.contents.includes(page))
      .map((page) => [page, [...contents.listingsOf(page)]] as const)
      .filter(([page, listed]) => page === home || isLikeContents(page, listed)),
  );
  const movedBy = (from: SitePage): SitePage[] =>
    (listings.get(from) ?? [])
      .filter(([page, { levels }]) => unplaced.has(page) && levels.some((one) => one.page !== home))
      .map(([page]) => page);

  const named: string[] = [];
  const moved: SitePage[] = [];
  const best = (): SitePage | undefined =>
    [...listings.keys()].sort((a, b) => movedBy(b).length - movedBy(a).length)[0];
  // A home page that lists much of the site has the first word, also if it says that the site is flat.
  const homeLeads = !!home && (listings.get(home)?.length ?? 0) * 3 > tree.pages.length;
  for (let from = homeLeads ? home : best(); from; from = best()) {
    const pages = movedBy(from);
    const isWorthNaming = pages.length > Math.max(MANY, tree.pages.length * MIN_CONTENTS_SHARE);
    if (isWorthNaming) {
      named.push(from.path);
      moved.push(...pages);
    } else if (from !== home) break;
    for (const [page] of listings.get(from) ?? []) unplaced.delete(page);
    listings.delete(from);
  }
  if (moved.length * 4 < tree.pages.length) return undefined;
  return {
    pages: moved,
    finding: `stand right below Home, although ${named[0]} lists them in levels`,
    remedy: { contents: [...rules.contents.map(({ path }) => path), ...named] },
  };
}

/** Neither their titles nor their headings tell some siblings apart. */
function sameLabels(tree: SiteTree): Doubt | undefined {
  // Copies of one file are rightly called the same.
  const families = tree
    .namesakes()
    .filter((twins) => new Set(twins.map(({ facts }) => facts?.checksum)).size >= MANY);
  const pages = families.flat();
  if (!pages.length) return undefined;
  const byFileName = (page: SitePage): [string, string] => [
    page.path,
    guessLabel(withoutExtension(keyOfFile(page.path)).split('/').at(-1) ?? '', localeOf(page)),
  ];
  const more =
    pages.length > MAX_LABELS ? ' (labelFrom names them all at once, by a CSS selector)' : '';
  return {
    pages,
    finding: `share a label with their siblings, such as ${quote(tree.nodeOf(pages[0]!).label)}${more}`,
    remedy: { labels: Object.fromEntries(pages.slice(0, MAX_LABELS).map(byFileName)) },
  };
}

function noPlace(fates: readonly Fate[], tree: SiteTree, placement?: Placement): Doubt | undefined {
  const pages = fates.flatMap(({ page, isPlaceless }) => (isPlaceless ? page : []));
  if (pages.length < MANY || pages.length * 2 <= tree.pages.length) return undefined;
  return {
    pages,
    finding: 'have no place for a trail (a flag for the place would win over the configuration)',
    remedy: { insert: placement?.kind === 'auto' ? 'body' : 'auto' },
  };
}

function warnOfOwnBreadcrumbs(fates: readonly Fate[], report: Report): void {
  for (const { page, facts, place, leftAlone } of fates) {
    const { selector } = facts.breadcrumb ?? {};
    if (!selector || place?.hideAt !== undefined) continue;
    if (leftAlone && leftAlone !== HAS_BREADCRUMB) continue;
    const outcome = leftAlone ? 'got no second one' : 'now has two';
    report.warn(
      outcome,
      page.path,
      `It shows a breadcrumb of its own, so it ${outcome}. To put this one in its place, use --replace ${quote(selector)}.`,
    );
  }
}

/** Warns of what looks wrong in the trails of these pages, with the configuration that would mend it. */
export function warnOfDoubts(
  site: Survey,
  fates: readonly Fate[],
  placement: Placement | undefined,
  report: Report,
): void {
  const { tree } = site;
  warnOfOwnBreadcrumbs(fates, report);
  for (const page of tree.pages)
    if (page.facts?.encoding.isGuess && /\P{ASCII}/u.test(tree.nodeOf(page).label ?? ''))
      report.warn(
        'encoding',
        page.path,
        'It is not UTF-8 and declares no encoding, so its name was read as windows-1252, which may be wrong. Add a <meta charset>.',
      );
  const doubts = [
    noHome(tree),
    unreadContents(site),
    sameLabels(tree),
    noPlace(fates, tree, placement),
  ];
  for (const { pages, finding, remedy } of doubts.filter((one) => one !== undefined))
    report.warn(
      finding,
      count(pages.length, 'page'),
      `These, such as ${pages[0]?.path} and ${pages.at(-1)?.path}, ${finding}. Add this to ${tree.rules.config}: ${JSON.stringify(remedy)}`,
    );
}

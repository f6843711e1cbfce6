import { quote } from '../core/errors/errors.js';
import { configForFlat, configForHome } from './advice.js';
import { HAS_BREADCRUMB, type Fate } from './fate.js';
import type { SitePage } from './page/read-page.js';
import { count, type Report } from './report.js';
import type { SiteTree } from './site/site-tree.js';
import { tally } from './tally.js';

/** A site of this many pages, all right below its home, has most likely not been understood. */
const FLAT_FROM = 6;

/** Whether trails start at several pages that are no home. */
const lacksHome = (pages: readonly SitePage[], tree: SiteTree): boolean =>
  !tree.home &&
  pages.length > 0 &&
  [...tree.roots].some(({ page }) => !page || !tree.isHome(page)) &&
  tree.roots.size > 1;

/** Warns of what these pages' trails lack: a home, or a name that could be read for sure. */
export function warnOfGaps(pages: readonly SitePage[], tree: SiteTree, report: Report): void {
  for (const page of tree.pages)
    if (page.facts?.encoding.isGuess && /\P{ASCII}/u.test(tree.nodeOf(page).label ?? ''))
      report.warn(
        'encoding',
        page.path,
        'It is not UTF-8 and declares no encoding, so its name was read as windows-1252, which may be wrong. Add a <meta charset>.',
      );
  if (lacksHome(pages, tree))
    report.warn('home', 'index.html', 'There is none, so the trails have no home to start from.');
}

export function warnOfOwnBreadcrumbs(fates: readonly Fate[], report: Report): void {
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

/** Where the parents of these pages came from, and the configuration that would mend a site that was not understood. */
export function describeParents(pages: readonly SitePage[], tree: SiteTree): string[] {
  const nodes = pages.map((page) => tree.nodeOf(page)).filter(({ parent }) => parent);
  const sources = tally(nodes.map(({ source }) => source)).map(
    ([source, number]) => `${number.toLocaleString('en')} from ${source}`,
  );
  const isHomeless = lacksHome(pages, tree);
  // Without a home, trails start a level lower.
  const flatDepth = isHomeless ? 0 : 1;
  const isFlat = pages.length >= FLAT_FROM && nodes.every(({ depth = 0 }) => depth <= flatDepth);
  const config = { ...(isHomeless && configForHome(tree)), ...(isFlat && configForFlat(tree)) };
  const lines = [
    sources.length ? `Parents: ${sources.join(', ')}.` : '',
    isHomeless ? 'The site has no home page.' : '',
    isFlat
      ? 'The site came out flat: no page has a parent other than its home. If it has levels, give each page a <link rel="up" href="…">, or configure them.'
      : '',
  ].filter(Boolean);
  if (!isFlat && !isHomeless) return lines;
  return [
    ...lines,
    `Lines such as these in ${tree.rules.config} would mend it. Check them with bc-trail tree.`,
    ...JSON.stringify(config, null, 2).split('\n'),
  ];
}

/** `reasons` has a noun for each page, such as "redirect" or "page without a heading". */
export function listReasons(reasons: readonly string[]): string {
  const parts = tally(reasons).map(([reason, number]) => {
    const [noun = '', ...rest] = reason.split(/(?= with| that)/);
    return count(number, noun) + rest.join('');
  });
  return parts.join(', ');
}

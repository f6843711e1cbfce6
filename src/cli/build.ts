import { attempt, mistake, quote } from '../core/errors/errors.js';
import { copyAssets } from './assets.js';
import { applyEdits, editsFor, undoEdits, type EditOptions } from './write/edit-page.js';
import { Folder } from './folder.js';
import { checksumOf, type PageFacts, type SitePage } from './page/read-page.js';
import { readSite } from './read-site.js';
import { count, type Report } from './report.js';
import { SiteLinks, type LinkMode } from './site/site-links.js';
import { SiteTree } from './site/site-tree.js';
import { writeSitemap } from './write/sitemap-file.js';
import { describeParents, listReasons } from './summary.js';
import { mostCommon } from './tally.js';

export interface BuildOptions extends EditOptions {
  readonly folder: string;
  readonly sitemap: string | undefined;
  readonly links: LinkMode | undefined;
  readonly check: boolean;
}

/** What is to become of a file. */
interface Fate {
  readonly page: SitePage;
  readonly facts: PageFacts;
  /** Where a new trail goes. */
  readonly insertAt?: number;
  /** Why it gets no trail, as a noun for the summary. */
  readonly leftAlone?: string;
}

const HOME_PAGE = 'home page';

function refuseIfHydrated(files: readonly SitePage[]): void {
  const pages = files.filter(({ facts }) => facts && !facts.noPage);
  const hydrators = pages.flatMap(({ facts }) => facts?.hydrator ?? []);
  if (hydrators.length * 2 <= pages.length) return;
  throw mistake(
    `Nothing was changed: ${mostCommon(hydrators)} hydrates these pages and would break on markup that it did not write, so put <bc-trail src> in the site's layout and write its file with --sitemap.`,
  );
}

function fateOf(
  page: SitePage,
  facts: PageFacts,
  tree: SiteTree,
  insert: string | undefined,
): Fate {
  const leftAlone = (reason: string): Fate => ({ page, facts, leftAlone: reason });
  const kind = tree.noPageKind(page);
  if (kind) return leftAlone(kind);
  if (facts.hydrator) return leftAlone('page that a framework hydrates');
  if (facts.trails.some(({ isInserted }) => !isInserted)) return { page, facts };
  if (facts.hasOwnTrail) return leftAlone('page with a <bc-trail> of its own');
  if (facts.isApiReference && insert)
    return leftAlone("page with Doxygen's or Javadoc's own trail");
  if (insert === 'auto' && tree.isHome(page)) return leftAlone(HOME_PAGE);

  const { titles } = tree.votesOf(page);
  const insertAt =
    insert === 'auto'
      ? facts.headings.find((heading) => heading.before !== undefined && titles.isOwn(heading))
          ?.before
      : insert
        ? facts.insertAt
        : facts.trails[0]?.start;
  if (insertAt !== undefined) return { page, facts, insertAt };
  if (!insert) return leftAlone('page without a <bc-trail auto>');
  return leftAlone(
    insert === 'auto'
      ? 'page without a heading of its own'
      : `page without a match for ${quote(insert)}`,
  );
}

function updatePage(
  folder: Folder,
  fate: Fate,
  tree: SiteTree,
  options: BuildOptions,
  report: Report,
): void {
  const { page, facts, insertAt, leftAlone } = fate;
  // From a home page, a router may swap in a page that has a trail.
  const needsAssets = options.insert && leftAlone === HOME_PAGE;
  // A run without --insert takes nothing out of a page that may still want it.
  if (leftAlone && !options.insert && !tree.noPageKind(page)) return;
  const edits =
    leftAlone && !needsAssets ? undoEdits(facts) : editsFor(page, facts, tree, insertAt, options);
  if (edits.every(({ start, end, html }) => start === end && !html)) return;
  const bytes = folder.read(page.path);
  if (checksumOf(bytes) !== facts.checksum)
    throw mistake('It changed while the command ran, so it was skipped. Run the command again.');
  const edited = applyEdits(bytes, edits, facts.encoding);
  if (edited.equals(bytes)) return;
  folder.checkWrite(page.path, edited);
  if (!options.check) folder.write(page.path, edited);
  report.changed(page.path);
}

function refuseInsert(insert: string, reasons: string[]): never {
  const advice =
    insert === 'auto'
      ? 'name the place with a selector, as in --insert main'
      : "try --insert auto, which puts it before each page's heading";
  throw mistake(
    `Nothing was changed: no page has a place for a trail (${listReasons(reasons)}), so ${advice}.`,
  );
}

function updatePages(
  folder: Folder,
  files: readonly SitePage[],
  tree: SiteTree,
  options: BuildOptions,
  report: Report,
): void {
  const { insert, script, check } = options;
  const fates = files.flatMap((page) => (page.facts ? fateOf(page, page.facts, tree, insert) : []));
  const filled = fates.filter(({ leftAlone }) => !leftAlone);
  const reasons = fates.flatMap(({ leftAlone }) => leftAlone ?? []);
  if (insert && !filled.length) refuseInsert(insert, reasons);
  if (!check) folder.removeLeftovers();
  // First, so that no page ever links to a file that is missing.
  if (insert) copyAssets(folder, script, check, report);

  const done: SitePage[] = [];
  for (const [i, fate] of fates.entries()) {
    report.progress('Writing', i + 1, fates.length);
    try {
      updatePage(folder, fate, tree, options, report);
      if (!fate.leftAlone) done.push(fate.page);
    } catch (error) {
      report.fail(fate.page.path, error);
    }
  }
  for (const { page, facts } of filled)
    if (facts.breadcrumb?.shows)
      report.warn(
        'two trails',
        page.path,
        "It shows a breadcrumb of its own, so it now has two. Turn off the theme's, or hide it.",
      );

  const hint = filled.length
    ? ''
    : ' Add <bc-trail auto></bc-trail> to your layout, or use --insert auto.';
  report.summarize(
    `Read ${count(files.length, 'page')}, ${done.length.toLocaleString('en')} with a trail.${hint}`,
    [
      ...describeParents(done, tree),
      ...(reasons.length ? [`Left alone: ${listReasons(reasons)}.`] : []),
    ],
  );
}

export async function build(options: BuildOptions, report: Report): Promise<void> {
  const { insert, sitemap, site, links } = options;
  const folder = new Folder(options.folder);
  const files = await readSite(folder, insert === 'auto' ? undefined : insert, report);
  if (!sitemap) refuseIfHydrated(files);
  const tree = new SiteTree(files, new SiteLinks(files, site, links), report);
  if (!sitemap) return updatePages(folder, files, tree, options, report);
  attempt(
    () => writeSitemap(tree, sitemap, options.check, report),
    (error) => report.fail(sitemap, error),
  );
  report.summarize(
    `Read ${count(files.length, 'page')} for ${sitemap}.`,
    describeParents(tree.pages, tree),
  );
}

import { attempt, mistake } from '../core/errors/errors.js';
import { copyAssets } from './assets.js';
import { warnOfDoubts } from './doubts.js';
import { API_REFERENCE, fatesOf, HAS_BREADCRUMB, HOME_PAGE, type Fate } from './fate.js';
import { Folder } from './folder.js';
import { olderBuildsLast } from './page/marks.js';
import type { SitePage } from './page/read-page.js';
import { count, type Report } from './report.js';
import type { Placement, Settings } from './settings/settings.js';
import { describeParents, listReasons } from './summary.js';
import { survey, type Survey } from './survey.js';
import { mostCommon } from './tally.js';
import { editsFor } from './write/edit-page.js';
import { undoEdits, type Edit } from './write/edits.js';
import { savingOf } from './write/save-page.js';
import { savePages } from './write/save-pages.js';
import { writeSitemap } from './write/sitemap-file.js';

function refuseIfHydrated(files: readonly SitePage[]): void {
  const pages = files.filter(({ facts, isExcluded }) => facts && !facts.noPage && !isExcluded);
  const hydrators = pages.flatMap(({ facts }) => facts?.hydrator ?? []);
  if (hydrators.length * 2 <= pages.length) return;
  throw mistake(
    `Nothing was changed: ${mostCommon(hydrators)} hydrates these pages and would break on markup that it did not write, so put <bc-trail src> in the site's layout and write its file with --sitemap.`,
  );
}

function refusePlacement({ kind }: Placement, reasons: string[]): never {
  if (mostCommon(reasons) === API_REFERENCE)
    throw mistake('Nothing was changed: Doxygen and Javadoc draw trails of their own.');
  const advice =
    kind === 'auto'
      ? 'name the place with a selector, as in --insert main'
      : "try --insert auto, which puts it at the top of each page's content";
  throw mistake(
    `Nothing was changed: no page has a place for a trail (${listReasons(reasons)}), so ${advice}.`,
  );
}

/** `hasAssets` says that the stylesheet and the scripts are there to link to. */
function editsOf(fate: Fate, site: Survey, settings: Settings, hasAssets: boolean): Edit[] {
  const { page, facts, leftAlone } = fate;
  // From a home page, a router may swap in a page that has a trail.
  if (!leftAlone || (leftAlone === HOME_PAGE && hasAssets)) return editsFor(fate, site, settings);
  // A run that inserts nothing takes nothing out of a page that may still want it.
  if (!settings.placement && !site.tree.noPageKind(page)) return [];
  return undoEdits(facts, site.isOlder);
}

async function updatePages(
  folder: Folder,
  site: Survey,
  settings: Settings,
  report: Report,
): Promise<void> {
  const { files, tree } = site;
  const { placement } = settings;
  const fates = fatesOf(files, tree, placement);
  const reasons = fates.flatMap(({ leftAlone }) => leftAlone ?? []);
  const hasTrails = reasons.length < fates.length;
  if (placement && !hasTrails && !reasons.includes(HAS_BREADCRUMB))
    refusePlacement(placement, reasons);
  if (!report.isCheck) folder.removeLeftovers();
  // First, so that no page ever links to a file that is missing.
  if (placement && hasTrails) copyAssets(folder, settings.script, site.isOlder, report);

  const savings = fates
    .sort((a, b) => olderBuildsLast(a.facts, b.facts))
    .map((fate) =>
      attempt(
        () =>
          savingOf(
            fate.page.path,
            fate.facts,
            editsOf(fate, site, settings, hasTrails),
            site.isOlder,
          ),
        (error) => report.fail(fate.page.path, error),
      ),
    );
  await savePages(folder, savings, report);
  const done = fates.flatMap(({ page, leftAlone }) =>
    leftAlone || report.hasFailed(page.path) ? [] : page,
  );
  if (hasTrails || placement) warnOfDoubts(site, fates, placement, report);

  const hint =
    hasTrails || placement
      ? ''
      : ' Add <bc-trail auto></bc-trail> to your layout, or use --insert auto.';
  report.summarize(
    `Read ${count(files.length, 'page')}, ${done.length.toLocaleString('en')} with a trail.${hint}`,
    [
      ...(reasons.length ? [`Left alone: ${listReasons(reasons)}.`] : []),
      ...describeParents(done, tree),
    ],
  );
}

/** `bc-trail build` */
export async function build(settings: Settings, report: Report): Promise<void> {
  const { sitemap } = settings;
  const folder = new Folder(settings.folder);
  const site = await survey(folder, settings, report);
  const { files, tree } = site;
  if (!sitemap) {
    refuseIfHydrated(files);
    return updatePages(folder, site, settings, report);
  }
  warnOfDoubts(site, [], undefined, report);
  const details = attempt(
    () => writeSitemap(folder, site, sitemap, report),
    (error) => report.fail(sitemap, error),
  );
  report.summarize(`Read ${count(files.length, 'page')} for ${sitemap}.`, [
    ...(details ?? []),
    ...describeParents(tree.pages, tree),
  ]);
}

import { isString } from '../core/guards.js';
import { ASSET_FOLDER, findCopies, findEditedCopies } from './assets.js';
import { Folder, isDotPath } from './folder.js';
import { isOlderSite, olderBuildsLast, type Marks } from './page/marks.js';
import { count, type Report } from './report.js';
import type { Settings } from './settings/settings.js';
import { survey } from './survey.js';
import { inThreads } from './threads/in-threads.js';
import { undoEdits } from './write/edits.js';
import { savingOf } from './write/save-page.js';
import { savePages } from './write/save-pages.js';
import { removeSitemap } from './write/sitemap-file.js';

/** Gives the lines for the summary. */
function removeCopies(
  folder: Folder,
  pages: readonly Marks[],
  isOlder: boolean,
  report: Report,
): string[] {
  const copies = findCopies(folder, isOlder);
  if (!copies.length) return [];
  if (report.hasFailures) return [`Kept ${ASSET_FOLDER}/, since a skipped page may link to it.`];
  if (pages.some((page) => page.linksCopies || (!isOlder && page.olderAssets.length)))
    return [`Kept ${ASSET_FOLDER}/, since the site's own markup links to it.`];
  for (const path of copies) {
    if (!report.isCheck) folder.remove(path);
    report.changed(path);
  }
  return [];
}

async function removeFromPages(folder: Folder, report: Report): Promise<void> {
  // An earlier release has built the pages in dot-folders too.
  const paths = folder.findPages(report, isDotPath, true);
  const outcomes = await inThreads(folder, { job: 'readMarks', inputs: paths }, report);
  const pages = paths.flatMap((path, i) => {
    const marks = outcomes[i]!;
    if (isString(marks) && !isDotPath(path)) report.fail(path, marks);
    return isString(marks) ? [] : { path, ...marks };
  });
  const isOlder = isOlderSite(pages);
  if (!report.isCheck) folder.removeLeftovers();
  const savings = pages
    .sort(olderBuildsLast)
    .map((page) => savingOf(page.path, page, undoEdits(page, isOlder), isOlder));
  await savePages(folder, savings, report);
  // Last, so that no page ever links to a file that is missing.
  const details = [
    ...removeCopies(folder, pages, isOlder, report),
    ...findEditedCopies(folder).map((path) => `Kept ${path}, since it has been edited.`),
  ];
  report.summarize(`Read ${count(paths.length, 'page')}.`, details);
}

/** `bc-trail remove` */
export async function remove(settings: Settings, report: Report): Promise<void> {
  const folder = new Folder(settings.folder);
  if (settings.sitemap)
    removeSitemap(await survey(folder, settings, report), settings.sitemap, report);
  await removeFromPages(folder, report);
}

import { attempt } from '../core/errors/errors.js';
import { ASSET_FOLDER, findCopies, findEditedCopies } from './assets.js';
import { Folder } from './folder.js';
import { isOlderSite, olderBuildsLast, type Marks } from './page/marks.js';
import { readMarks } from './page/read-page.js';
import { count, type Report } from './report.js';
import type { Settings } from './settings/settings.js';
import { survey } from './survey.js';
import { savePage, undoEdits } from './write/edits.js';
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

function removeFromPages(folder: Folder, report: Report): void {
  const paths = folder.findPages(report);
  const pages = paths.flatMap((path, i) => {
    report.progress('Reading', i + 1, paths.length);
    const marks = attempt(
      () => readMarks(folder.read(path, true)),
      (error) => report.fail(path, error),
    );
    return marks ? { path, ...marks } : [];
  });
  const isOlder = isOlderSite(pages);
  if (!report.isCheck) folder.removeLeftovers();
  for (const [i, page] of pages.sort(olderBuildsLast).entries()) {
    report.progress('Writing', i + 1, pages.length);
    attempt(
      () => savePage(folder, page.path, page, undoEdits(page, isOlder), report),
      (error) => report.fail(page.path, error),
    );
  }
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
    removeSitemap((await survey(folder, settings, report)).tree, settings.sitemap, report);
  removeFromPages(folder, report);
}

import { createHash } from 'node:crypto';
import { lstatSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt, overLimit, mistake } from '../../core/errors/errors.js';
import { isObject } from '../../core/guards.js';
import { decodeJson } from '../../core/json-text.js';
import { MAX_SITEMAP_BYTES } from '../../sitemap/fetch-text.js';
import { checkWritable, makeFolders, writeAtomically } from '../files.js';
import type { Folder } from '../folder.js';
import { localeOf, type SitePage } from '../page/read-page.js';
import { count, type Report } from '../report.js';
import type { SiteTree, TreeNode } from '../site/site-tree.js';
import { findUnlisted } from '../site/unlisted.js';
import type { Survey } from '../survey.js';

type Json = Record<string, unknown>;

/** The site as a sitemap in JSON, format version 1, without the pages that are `unlisted`. */
function sitemapOf(tree: SiteTree, unlisted: ReadonlySet<SitePage>, report: Report): Json {
  const entries = new Map<string, object>();
  let hasOtherHomes = false;
  for (const page of tree.pages.filter((one) => !unlisted.has(one))) {
    const trail = attempt(
      () => tree.trailOf(page),
      (error) => report.fail(page.path, error),
    );
    const isListed = (node: TreeNode): boolean => !node.page || !unlisted.has(node.page);
    let parent: string | null = null;
    for (const node of trail?.filter(isListed) ?? []) {
      const href = node.page && `/${tree.links.publicPath(node.page)}`;
      const key: string = href === '/' ? 'root' : (href ?? `${parent ?? ''} > ${node.label}`);
      if (!entries.has(key))
        entries.set(key, { label: tree.nameOf(node, localeOf(node.page ?? page)), href, parent });
      parent = key;
    }
    // Each language's home starts a trail of its own.
    hasOtherHomes ||= tree.isHome(page) && parent !== 'root';
  }
  return {
    $version: 1,
    ...(tree.links.base !== '/' && { $base: tree.links.base }),
    ...(hasOtherHomes && { $autoroot: false }),
    ...Object.fromEntries(entries),
  };
}

/** Of the content and not of the text, so that a formatter makes no edit. */
function markOf(sitemap: Json): string {
  const checksum = createHash('sha256').update(JSON.stringify(sitemap)).digest('hex').slice(0, 16);
  return `Written by bc-trail build, checksum ${checksum}.`;
}

function readJson(file: string): Json | undefined {
  const read = (): unknown =>
    lstatSync(file).isFile() && JSON.parse(decodeJson(readFileSync(file)) ?? '');
  const json = attempt(read, () => {});
  return isObject(json) ? json : undefined;
}

/** Whether it has no one's own work in it: it has the mark, or says just what the site does. */
function isReplaceable({ $comment, ...content }: Json, { $base, ...ofSite }: Json): boolean {
  return $comment === undefined ? markOf(content) === markOf(ofSite) : $comment === markOf(content);
}

/** Gives the lines for the summary. */
export function writeSitemap(
  folder: Folder,
  { tree }: Survey,
  file: string,
  report: Report,
): string[] {
  const unlisted = findUnlisted(folder, tree);
  const sitemap = sitemapOf(tree, unlisted, report);
  const bytes = Buffer.from(
    `${JSON.stringify({ $comment: markOf(sitemap), ...sitemap }, null, 2)}\n`,
  );
  if (bytes.length > MAX_SITEMAP_BYTES)
    throw overLimit(
      `It would have more than the ${MAX_SITEMAP_BYTES / 1e6} MB that a trail reads, so it was not written. Exclude some pages, or write a sitemap for each part of the site.`,
    );
  const stats = lstatSync(file, { throwIfNoEntry: false });
  const old = readJson(file);
  if (stats && !(stats.isFile() && !stats.size) && !(old && isReplaceable(old, sitemap)))
    throw mistake(
      'It is not a sitemap that bc-trail wrote, or it has been edited, so it was left alone. Delete it, or give --sitemap another name.',
    );
  if (old?.$comment !== markOf(sitemap)) {
    checkWritable(file);
    if (!report.isCheck) {
      makeFolders(dirname(file), folder.access);
      writeAtomically(file, bytes, folder.access);
    }
    report.changed(file);
  }
  return unlisted.size
    ? [`Left out: ${count(unlisted.size, 'page')} with noindex that the site does not link to.`]
    : [];
}

export function removeSitemap({ tree }: Survey, file: string, report: Report): void {
  if (!lstatSync(file, { throwIfNoEntry: false })) return;
  const old = readJson(file);
  if (!old || !isReplaceable(old, sitemapOf(tree, new Set(), report)))
    return report.warn('sitemap', file, 'It is not what build writes for this site, so it stays.');
  if (!report.isCheck) rmSync(file);
  report.changed(file);
}

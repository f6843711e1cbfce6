import { lstatSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt, mistake } from '../../core/errors/errors.js';
import { isObject } from '../../core/guards.js';
import { writeAtomically } from '../folder.js';
import { localeOf } from '../page/read-page.js';
import type { Report } from '../report.js';
import type { SiteTree, TreeNode } from '../site/site-tree.js';

/** The site as a sitemap in JSON, format version 1. */
export function sitemapJson(tree: SiteTree, report: Report): string {
  const hrefOf = ({ page }: TreeNode): string | undefined =>
    page && `/${tree.links.publicPath(page)}`;
  const keyOf = (node: TreeNode): string => {
    const href = hrefOf(node);
    if (href) return href === '/' ? 'root' : href;
    return `${node.parent ? keyOf(node.parent) : ''} > ${node.label}`;
  };

  const entries = new Map<TreeNode, object>();
  for (const page of tree.pages) {
    const trail = attempt(
      () => tree.trailOf(page),
      (error) => report.fail(page.path, error),
    );
    for (const node of trail?.filter((one) => !entries.has(one)) ?? []) {
      const label = tree.nameOf(node, localeOf(node.page ?? page));
      entries.set(node, {
        label,
        href: hrefOf(node),
        parent: node.parent ? keyOf(node.parent) : null,
      });
    }
  }
  // Each language's home starts a trail of its own.
  const hasOtherHomes = tree.pages.some(
    (page) => tree.isHome(page) && keyOf(tree.nodeOf(page)) !== 'root',
  );
  const sitemap = {
    $version: 1,
    ...(hasOtherHomes && { $autoroot: false }),
    ...Object.fromEntries([...entries].map(([node, entry]) => [keyOf(node), entry])),
  };
  return `${JSON.stringify(sitemap, null, 2)}\n`;
}

const isWrittenEntry = (entry: unknown): boolean =>
  isObject(entry) && /^label,(href,)?parent$/.test(Object.keys(entry).join());

/** Whether a text has just the shape that `sitemapJson` gives. Anything more is someone's own work. */
function isWrittenSitemap(text: string): boolean {
  const json = attempt<unknown>(
    () => JSON.parse(text),
    () => undefined,
  );
  if (!isObject(json) || json.$version !== 1) return false;
  const entries = Object.entries(json).filter(([key]) => !/^\$(version|autoroot)$/.test(key));
  return entries.length > 0 && entries.every(([, entry]) => isWrittenEntry(entry));
}

export function writeSitemap(tree: SiteTree, file: string, report: Report): void {
  const json = sitemapJson(tree, report);
  const stats = lstatSync(file, { throwIfNoEntry: false });
  const old = stats?.isFile() ? readFileSync(file, 'utf8') : undefined;
  if (old === json) return;
  if (stats && old !== '' && !isWrittenSitemap(old ?? ''))
    throw mistake(
      'It is not a sitemap that bc-trail wrote, so it was left alone. Give --sitemap another name, such as crumbs.json.',
    );
  if (!report.isCheck) {
    mkdirSync(dirname(file), { recursive: true });
    writeAtomically(file, Buffer.from(json));
  }
  report.changed(file);
}

/** Only a file that is just what `writeSitemap` would write can have no one's own work in it. */
export function removeSitemap(tree: SiteTree, file: string, report: Report): void {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isFile() || readFileSync(file, 'utf8') !== sitemapJson(tree, report))
    return report.warn('sitemap', file, 'It is not what build writes for this site, so it stays.');
  if (!report.isCheck) rmSync(file);
  report.changed(file);
}

import { attempt } from '../../core/errors/errors.js';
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

import { publicPath } from './links.js';
import { localeOf, type SitePage, type SiteTree } from './site-tree.js';

/** The site as a sitemap in JSON, format version 1. */
export function sitemapJson(tree: SiteTree): string {
  const hrefOf = ({ path }: SitePage): string => `/${publicPath(path)}`;
  const keyOf = (page: SitePage): string => (hrefOf(page) === '/' ? 'root' : hrefOf(page));

  const entries = tree.pages.map((page) => {
    const parent = tree.parentOf(page);
    const entry = {
      label: tree.labelOf(page, localeOf(page)),
      href: hrefOf(page),
      parent: parent ? keyOf(parent) : null,
    };
    return [keyOf(page), entry] as const;
  });
  // Each language's home starts a trail of its own.
  const hasOtherHomes = tree.pages.some((page) => tree.isHome(page) && keyOf(page) !== 'root');
  const sitemap = {
    $version: 1,
    ...(hasOtherHomes && { $autoroot: false }),
    ...Object.fromEntries(entries),
  };
  return `${JSON.stringify(sitemap, null, 2)}\n`;
}

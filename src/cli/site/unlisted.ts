import { attempt } from '../../core/errors/errors.js';
import type { Folder } from '../folder.js';
import { takeMarks } from '../page/marks.js';
import { ParsedPage } from '../page/parsed-page.js';
import type { SitePage } from '../page/read-page.js';
import { MAX_DEPTH, type SiteTree } from './site-tree.js';

/** The pages that a sitemap would give away: they say `noindex`, and the site does not lead to them. */
export function findUnlisted(folder: Folder, tree: SiteTree): Set<SitePage> {
  // A site that says so of all its pages, as one for staging does, singles none out.
  if (tree.pages.every(({ facts }) => facts?.isUnlisted ?? true)) return new Set();

  const linked = new Map<SitePage, Set<SitePage | undefined>>();
  function readLinks(from: SitePage): (SitePage | undefined)[] {
    const page = new ParsedPage(folder.read(from.path));
    takeMarks(page);
    return page.all('a').map((link) => tree.links.pageAt(page.attribute(link, 'href') ?? '', from));
  }
  function leadsTo(page: SitePage, from: SitePage | undefined): boolean {
    if (!from || isHidden(from)) return false;
    if (!linked.has(from))
      linked.set(
        from,
        new Set(
          attempt(
            () => readLinks(from),
            () => {},
          ),
        ),
      );
    return linked.get(from)!.has(page);
  }

  const hidden = new Map<SitePage, boolean>();
  function isHidden(page: SitePage): boolean {
    if (!page.facts?.isUnlisted || tree.isHome(page)) return false;
    const { source, parent, depth = 0 } = tree.nodeOf(page);
    const isNamed = (): boolean =>
      source === 'the menu' ||
      source === 'the contents' ||
      leadsTo(page, tree.home) ||
      (depth < MAX_DEPTH && leadsTo(page, parent?.page));
    if (!hidden.has(page)) hidden.set(page, !isNamed());
    return hidden.get(page)!;
  }
  return new Set(tree.pages.filter(isHidden));
}

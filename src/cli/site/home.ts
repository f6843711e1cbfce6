import type { SitePage } from '../page/read-page.js';
import { tally } from '../tally.js';
import type { SiteLinks } from './site-links.js';

/** Where a page's links up lead. A page of several sections links each of them up to itself. */
export const pageUpFrom = (page: SitePage, links: SiteLinks): SitePage | undefined =>
  [...(page.facts?.upLinks ?? []), ...(page.facts?.upWords ?? [])]
    .map((href) => links.pageAt(href, page))
    .find((target) => target && target !== page);

/** The page at which most pages' links up end, if that is so for more than half of the site. */
function topOfUpLinks(pages: readonly SitePage[], links: SiteLinks): SitePage | undefined {
  const tops = new Map<SitePage, SitePage>();
  for (const page of pages) {
    const way = new Set<SitePage>();
    let top = page;
    for (let at: SitePage | undefined = page; at && !way.has(at); at = pageUpFrom(at, links)) {
      way.add(at);
      top = tops.get(at) ?? at;
      if (tops.has(at)) break;
    }
    for (const one of way) tops.set(one, top);
  }
  const [top, number = 0] = tally([...tops.values()])[0] ?? [];
  return number > 1 && number * 2 > pages.length ? top : undefined;
}

/** The root's index, or the page that this is a symbolic link to, or the top of the links up. */
export function findHome(pages: readonly SitePage[], links: SiteLinks): SitePage | undefined {
  const index = links.pageWithKey('');
  const kind = index?.facts?.noPage;
  return index && (!kind || kind === 'redirect') ? index : topOfUpLinks(pages, links);
}

import type { SitePage } from './page/read-page.js';
import { count } from './report.js';
import type { SiteTree } from './site/site-tree.js';
import { tally } from './tally.js';

/** From this many pages on, it is worth saying that all of them are right below their home. */
const FLAT_FROM = 6;

/** Where the parents of these pages came from. */
export function describeParents(pages: readonly SitePage[], tree: SiteTree): string[] {
  const nodes = pages.map((page) => tree.nodeOf(page)).filter(({ parent }) => parent);
  const sources = tally(nodes.map(({ source }) => source)).map(
    ([source, number]) => `${number.toLocaleString('en')} from ${source}`,
  );
  const isFlat =
    nodes.length >= FLAT_FROM && nodes.every(({ parent }) => parent?.page === tree.home);
  return [
    sources.length ? `Parents: ${sources.join(', ')}.` : '',
    isFlat
      ? 'The site came out flat: no page has a parent other than its home. If it has levels, give each page a <link rel="up" href="…">, or configure its parents.'
      : '',
  ].filter(Boolean);
}

/** `reasons` has a noun for each page, such as "redirect" or "page without a heading". */
export function listReasons(reasons: readonly string[]): string {
  const parts = tally(reasons).map(([reason, number]) => {
    const [noun = '', ...rest] = reason.split(/(?= with| that)/);
    return count(number, noun) + rest.join('');
  });
  return parts.join(', ');
}

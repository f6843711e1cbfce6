import { quote } from '../core/errors/errors.js';
import type { Match } from './page/places.js';
import type { PageFacts, SitePage } from './page/read-page.js';
import type { Placement } from './settings/settings.js';
import type { SiteTree } from './site/site-tree.js';

/** What is to become of a file. */
export interface Fate {
  readonly page: SitePage;
  readonly facts: PageFacts;
  /** Where a new trail goes. */
  readonly place?: Match;
  /** Why it gets no trail, as a noun for the summary. */
  readonly leftAlone?: string;
  /** It should have a trail, and another placement may find room for one. */
  readonly isPlaceless?: boolean;
}

export const HOME_PAGE = 'home page';
export const HAS_BREADCRUMB = 'page with a breadcrumb of its own';
export const API_REFERENCE = "page with Doxygen's or Javadoc's own trail";

const PLACELESS = /^page with(out a (heading|match)| no safe place|.* only where)/;

/** Gives the place, or why there is none. */
function autoPlace(page: SitePage, facts: PageFacts, tree: SiteTree): Match | string {
  if (tree.isHome(page)) return HOME_PAGE;
  if (facts.breadcrumb?.selector) return HAS_BREADCRUMB;
  const { titles } = tree.votesOf(page);
  const heading = facts.headings.find((one) => !one.isAside && titles.isOwn(one));
  if (!heading)
    return facts.mainStart === undefined
      ? 'page without a heading of its own'
      : { at: facts.mainStart };
  return heading.place === undefined
    ? 'page with no safe place above its heading'
    : { at: heading.place };
}

function selectedPlace({ match }: PageFacts, selector: string): Match | string {
  if (match !== 'unsafe') return match ?? `page without a match for ${quote(selector)}`;
  return `page with ${quote(selector)} only where it is hidden, holds the page or can take no trail`;
}

function placeOf(
  page: SitePage,
  facts: PageFacts,
  tree: SiteTree,
  placement: Placement | undefined,
): Match | string | undefined {
  const kind = tree.noPageKind(page);
  if (kind) return kind;
  if (facts.hydrator) return 'page that a framework hydrates';
  if (facts.trails.some(({ isClosed }) => !isClosed))
    return 'page with no end tag to its <bc-trail>';
  if (facts.trails.some(({ isInserted }) => !isInserted)) return undefined;
  if (facts.hasOwnTrail) return 'page with a <bc-trail> of its own';
  const [inserted] = facts.trails;
  if (!placement) return inserted ? { at: inserted.start } : 'page without a <bc-trail auto>';
  if (facts.isApiReference && placement.kind !== 'replace') return API_REFERENCE;
  return placement.kind === 'auto'
    ? autoPlace(page, facts, tree)
    : selectedPlace(facts, placement.selector);
}

/** Of the files that could be read. */
export const fatesOf = (
  files: readonly SitePage[],
  tree: SiteTree,
  placement: Placement | undefined,
): Fate[] =>
  files.flatMap((page) => {
    const { facts } = page;
    if (!facts) return [];
    const place = placeOf(page, facts, tree, placement);
    return typeof place === 'string'
      ? { page, facts, leftAlone: place, isPlaceless: PLACELESS.test(place) }
      : { page, facts, place };
  });

import type { AsyncCache } from '../core/async-cache.js';
import type { CrumbInit } from '../core/crumb.js';
import { isFunction, isObject } from '../core/guards.js';
import { withoutGaps, type Guesses } from '../core/guess.js';
import type { Page } from '../core/page.js';
import type { RequestContext } from '../core/request.js';
import type { SitemapTrail } from './ancestors.js';
import type { SitemapIndex } from './entries.js';

/** What `<bc-trail>` needs of a sitemap, whatever its keys. */
export interface AnySitemap {
  /** The trail of an address; empty if no route matches it. */
  match(url: string | URL, context?: RequestContext): Promise<CrumbInit[]>;
  /** @internal The page's trail as far as it is known now. */
  follow(page: Page, cache: AsyncCache, guesses?: Guesses): SitemapTrail;
  /** @internal */
  readonly index: SitemapIndex;
}

// By shape, so that a sitemap from a second copy of the library works too.
export const isSitemap = (value: unknown): value is AnySitemap =>
  isObject(value) && isFunction(value.follow) && isObject(value.index);

/** The crumbs that follow from the address: the sitemap's, with guesses in its gaps. */
export const derivedTrail = (
  sitemap: AnySitemap | undefined,
  guesses: Guesses,
  page: Page,
  cache: AsyncCache,
): SitemapTrail => sitemap?.follow(page, cache, guesses) ?? { crumbs: withoutGaps(guesses) };

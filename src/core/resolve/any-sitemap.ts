import type { Page } from '../address/page.js';
import type { CrumbInit, Params, GivenCrumb } from '../crumb/types.js';
import { isFunction, isObject } from '../guards.js';
import type { AsyncCache } from './async-cache.js';
import type { Guesses } from './guess.js';
import type { RequestContext } from './request.js';

/** The crumbs that follow from the address. */
export interface DerivedTrail {
  readonly crumbs: GivenCrumb[];
  /** Those of the page's route. */
  readonly params?: Params;
}

/** What a trail needs of a sitemap, whatever its keys. */
export interface AnySitemap {
  /** The trail of an address; empty if no route matches it. */
  match(url: string | URL, context?: RequestContext): Promise<CrumbInit[]>;
  /** @internal The page's trail as far as it is known now, with `guesses` in its gaps. */
  follow(page: Page, cache: AsyncCache, guesses?: Guesses): DerivedTrail;
}

// By shape, so that a sitemap from a second copy of the library works too.
export const isSitemap = (value: unknown): value is AnySitemap =>
  isObject(value) && isFunction(value.follow);

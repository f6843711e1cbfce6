import type { CrumbInit } from '../core/crumb/types.js';
import { isFunction, isObject } from '../core/guards.js';
import type { RequestContext } from '../core/resolve/request.js';
import type { Followable } from '../core/resolve/round.js';
import type { SitemapIndex } from './entries.js';

/** What `<bc-trail>` needs of a sitemap, whatever its keys. */
export interface AnySitemap extends Followable {
  /** The trail of an address; empty if no route matches it. */
  match(url: string | URL, context?: RequestContext): Promise<CrumbInit[]>;
  /** @internal */
  readonly index: SitemapIndex;
}

// By shape, so that a sitemap from a second copy of the library works too.
export const isSitemap = (value: unknown): value is AnySitemap =>
  isObject(value) && isFunction(value.follow) && isObject(value.index);

import type { AsyncCache } from '../../core/async-cache.js';
import { mistake } from '../../core/errors.js';
import { pageWide } from '../../core/page-wide.js';
import type { AnySitemap } from '../../sitemap/any-sitemap.js';

/** Gives the sitemap from a file's address or a script child, once it is there. */
export type JsonReader = (source: string | Element, cache: AsyncCache) => AnySitemap | undefined;

/** `bc-trail/json-sitemap` puts its reader here. */
export const json = pageWide('json', (): { reader?: JsonReader } => ({}));

export function readJson(
  source: string | Element | undefined,
  cache: AsyncCache,
): AnySitemap | undefined {
  if (source && !json.reader)
    cache.report(
      mistake("<bc-trail> has a sitemap in JSON. Add import 'bc-trail/json-sitemap' to read it."),
    );
  return source ? json.reader?.(source, cache) : undefined;
}

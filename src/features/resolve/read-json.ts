import type { AsyncCache } from '../../core/resolve/async-cache.js';
import { mistake } from '../../core/errors/errors.js';
import { site } from '../../core/options/settings.js';
import type { AnySitemap } from '../../sitemap/any-sitemap.js';

declare module '../../core/options/settings.js' {
  interface Settings {
    /** From `bc-trail/json-sitemap`. Gives the sitemap of a file or a script child, once it is there. */
    readonly readJson?: (source: string | Element, cache: AsyncCache) => AnySitemap | undefined;
  }
}

export const JSON_NEEDS_IMPORT =
  "<bc-trail> has a sitemap in JSON. Add import 'bc-trail/json-sitemap' to read it.";

export function readJson(
  source: string | Element | undefined,
  cache: AsyncCache,
): AnySitemap | undefined {
  const { readJson: read } = site.settings;
  if (source && !read) cache.report(mistake(JSON_NEEDS_IMPORT));
  return source ? read?.(source, cache) : undefined;
}

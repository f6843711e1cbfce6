import { missingImport } from '../../core/options/missing-import.js';
import { site } from '../../core/options/settings.js';
import type { AnySitemap } from '../../core/resolve/any-sitemap.js';
import type { AsyncCache } from '../../core/resolve/async-cache.js';

declare module '../../core/options/settings.js' {
  interface Settings {
    /** From `bc-trail/json-sitemap`. Gives the sitemap of a file or a script child, once it is there. */
    readonly readJson?: (source: string | Element, cache: AsyncCache) => AnySitemap | undefined;
  }
}

export function readJson(
  source: string | Element | undefined,
  cache: AsyncCache,
): AnySitemap | undefined {
  const { readJson: read } = site.settings;
  if (source && !read) cache.report(missingImport('<Breadcrumbs>', 'src', 'json-sitemap'));
  return source ? read?.(source, cache) : undefined;
}

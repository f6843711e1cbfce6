import '../entries/index.js';
import { missingImport } from '../core/options/missing-import.js';
import type { AnySitemap } from '../core/resolve/any-sitemap.js';
import type { AsyncCache } from '../core/resolve/async-cache.js';
import { featureClasses } from '../elements/feature.js';
import { pageWatcherOf } from '../features/page-watcher.js';
import { HeadingReader } from '../features/resolve/heading.js';
import type { JsonSitemap } from '../features/resolve/json-sitemap.js';

/** Gives the sitemap of a JSON file, if the page has imported the feature that reads those. */
function readSitemap(src: string, cache: AsyncCache): AnySitemap | undefined {
  const feature = featureClasses.find(({ id }) => id === 'json-sitemap') as
    typeof JsonSitemap | undefined;
  if (!feature) cache.report(missingImport('<Breadcrumbs>', 'src', 'json-sitemap'));
  return feature?.read(src, cache);
}

/** What `Breadcrumbs` needs only once the element is there. In Next, it all comes after hydration. */
export const browserTools = { pageWatcherOf, HeadingReader, readSitemap };

export type BrowserTools = typeof browserTools;

import type { pageWatcherOf } from '../features/page-watcher.js';
import type { readJson } from '../features/resolve/read-json.js';
import type { HeadingSource } from '../features/resolve/heading.js';

/** What `Breadcrumbs` needs only once the element is there. In Next, it all comes after hydration. */
export const pageTools: {
  watcherOf?: typeof pageWatcherOf;
  Heading?: typeof HeadingSource;
  readJson?: typeof readJson;
} = {};

import type { pageWatcherOf } from '../../features/page-watcher.js';
import type { headingReader } from '../../features/resolve/heading.js';
import type { readJson } from '../../features/resolve/read-json.js';

/** What `Breadcrumbs` needs only once the element is there. In Next, it all comes after hydration. */
export const pageTools: {
  watcherOf?: typeof pageWatcherOf;
  headingReader?: typeof headingReader;
  readJson?: typeof readJson;
} = {};

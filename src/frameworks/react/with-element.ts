import { use } from '../../elements/features.js';
import { pageWatcherOf } from '../../features/page-watcher.js';
import { headingReader } from '../../features/resolve/heading.js';
import { readJson } from '../../features/resolve/read-json.js';
import '../../entries/index.js';
import { pageTools } from './page-tools.js';

pageTools.watcherOf = pageWatcherOf;
pageTools.headingReader = headingReader;
pageTools.readJson = readJson;
// `Breadcrumbs` renders the names itself.
use({
  name: 'react',
  create: () => ({
    gather: ({ sources }) =>
      sources.some(({ written }) => written && 'crumbData' in written.element) ? { names: [] } : {},
  }),
});

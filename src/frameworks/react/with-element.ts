import '../../entries/index.js';
import { pageWatcherOf } from '../../features/page-watcher.js';
import { headingReader } from '../../features/resolve/heading.js';
import { readJson } from '../../features/resolve/read-json.js';
import { pageTools } from './page-tools.js';

pageTools.watcherOf = pageWatcherOf;
pageTools.headingReader = headingReader;
pageTools.readJson = readJson;

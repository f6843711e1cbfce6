import { site } from '../core/settings.js';
import { pageWatcherOf } from '../features/page-watcher.js';
import { HeadingSource } from '../features/resolve/heading.js';
import { readJson } from '../features/resolve/read-json.js';
import '../index.js';
import { pageTools } from './page-tools.js';

pageTools.watcherOf = pageWatcherOf;
pageTools.Heading = HeadingSource;
pageTools.readJson = readJson;
site.notify();

import { addExtensions } from './elements/extensions.js';
import { JsonSitemaps } from './elements/sources/json-sitemap.js';

addExtensions({ jsonSitemaps: new JsonSitemaps() });

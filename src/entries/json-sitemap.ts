import { addFeatures } from '../elements/feature.js';
import { JsonSitemap } from '../features/resolve/json-sitemap.js';

addFeatures(JsonSitemap);

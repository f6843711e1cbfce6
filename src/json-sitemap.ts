import { updateTrails } from './core/settings.js';
import { extensions } from './elements/extensions.js';
import { readSitemap } from './elements/json-source.js';

extensions.readSitemap = readSitemap;
updateTrails();

import './elements.js';
import { defineElements } from '../elements/define.js';

export { BcCrumb } from '../elements/crumb.js';
export { BcTrail } from '../elements/trail.js';
export { configure } from '../core/options/configure.js';
export { CrumbStack } from '../core/crumb/stack.js';
export { resolveTrail } from '../core/resolve/resolve-trail.js';
export { structuredData } from '../core/output/structured-data.js';
export { defineSitemap } from '../sitemap/sitemap.js';
export { nameCrumb } from '../core/resolve/name-crumb.js';
export type * from './core.js';
export type * from './elements.js';
export type {} from '../elements/define.js';

defineElements();

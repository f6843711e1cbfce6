import './elements.js';
import { defineElements } from './elements/define.js';

export { BcCrumb } from './elements/crumb.js';
export { BcTrail } from './elements/trail.js';
export { configure } from './core/configure.js';
export { CrumbStack } from './core/stack.js';
export { resolveTrail } from './core/resolve-trail.js';
export { structuredData } from './core/structured-data.js';
export { defineSitemap } from './sitemap/sitemap.js';
export { nameCrumb } from './core/name-crumb.js';
export type * from './core.js';
export type * from './elements.js';
export type {} from './elements/define.js';

defineElements();

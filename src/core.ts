import './core/check-fields.js';

export { configure, type Configuration } from './core/configure.js';
export { CrumbStack, type CrumbHandle } from './core/stack.js';
export { resolveTrail } from './core/resolve-trail.js';
export { structuredData } from './core/structured-data.js';
export { defineSitemap, type Sitemap } from './sitemap/sitemap.js';

export type { BreadcrumbList } from './core/breadcrumb-list.js';
export type { TrailOptions } from './core/options.js';
export type { RequestContext } from './core/request.js';
export type { Messages, Navigate, Translate } from './core/settings.js';
export type { Crumb, CrumbContext, CrumbInit, Guess, Label, Labels, Match } from './core/crumb.js';
export type { SitemapCrumb, SitemapOptions } from './sitemap/types.js';

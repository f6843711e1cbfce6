export { configure, type Configuration } from '../core/options/configure.js';
export { CrumbStack, type CrumbHandle } from '../core/crumb/stack.js';
export { resolveTrail } from '../core/resolve/resolve-trail.js';
export { structuredData } from '../core/output/structured-data.js';
export { defineSitemap, type Sitemap } from '../sitemap/sitemap.js';

export type { BreadcrumbList } from '../core/output/breadcrumb-list.js';
export type { TrailOptions } from '../core/options/table.js';
export type { RequestContext } from '../core/resolve/request.js';
export type { Messages, Navigate, Translate } from '../core/options/settings.js';
export type {
  Crumb,
  CrumbContext,
  CrumbInit,
  Guess,
  Label,
  Labels,
  Match,
} from '../core/crumb/types.js';
export type { SitemapCrumb, SitemapOptions } from '../sitemap/types.js';

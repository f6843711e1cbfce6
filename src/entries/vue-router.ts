import type { MetaCrumb } from '../frameworks/vue/route.js';

export { Breadcrumbs, useBreadcrumbs, useCrumb } from '../frameworks/vue/breadcrumbs.js';
export type { BreadcrumbsProps } from '../frameworks/vue/trail.js';

declare module 'vue-router' {
  interface RouteMeta {
    crumb?: MetaCrumb;
  }
}

// The types of the entry. Its code is `frameworks/vitepress/index.vue`.
export { Breadcrumbs } from '../frameworks/vitepress/breadcrumbs.js';
export type { BreadcrumbsProps } from '../frameworks/vue/trail.js';

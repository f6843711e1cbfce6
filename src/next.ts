'use client';

export { nameCrumb } from './core/name-crumb.js';
export {
  NextBreadcrumbs as Breadcrumbs,
  type NextBreadcrumbsProps as BreadcrumbsProps,
} from './frameworks/next-breadcrumbs.js';
export type { BreadcrumbsItem } from './frameworks/react-trail.js';
export type {} from './frameworks/react-jsx.js';

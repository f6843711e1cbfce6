'use client';

export { nameCrumb } from '../core/resolve/name-crumb.js';
export {
  NextBreadcrumbs as Breadcrumbs,
  useBreadcrumbs,
  type NextBreadcrumbsProps as BreadcrumbsProps,
} from '../frameworks/next/breadcrumbs.js';
export { getBreadcrumbs } from '../frameworks/next/get-breadcrumbs.js';
export type { Labels } from '../core/crumb/types.js';
export type { BreadcrumbsItem } from '../frameworks/react/trail.js';
export type {} from '../frameworks/react/jsx.js';

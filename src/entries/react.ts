'use client';

export { nameCrumb } from '../core/resolve/name-crumb.js';
export { Breadcrumbs, useBreadcrumbs } from '../frameworks/react/breadcrumbs.js';
export type { BreadcrumbsItem, BreadcrumbsProps } from '../frameworks/react/trail.js';
export type {} from '../frameworks/react/jsx.js';

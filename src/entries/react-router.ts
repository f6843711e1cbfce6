'use client';

export { Breadcrumbs, useBreadcrumbs } from '../frameworks/react-router/breadcrumbs.js';
export type { RouteCrumb } from '../frameworks/model/route.js';
export type { BreadcrumbsItem, BreadcrumbsProps } from '../frameworks/react/trail.js';

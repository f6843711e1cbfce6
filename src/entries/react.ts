'use client';

import './index.js';

export { nameCrumb } from '../core/resolve/name-crumb.js';
export { Breadcrumbs } from '../frameworks/react/breadcrumbs.js';
export type { BreadcrumbsItem, BreadcrumbsProps } from '../frameworks/react/trail.js';
export type {} from '../frameworks/react/jsx.js';

'use client';

import './frameworks/with-element.js';

export { nameCrumb } from './core/name-crumb.js';
export { Breadcrumbs, type BreadcrumbsProps } from './frameworks/breadcrumbs.js';
export type { BreadcrumbsItem } from './frameworks/react-trail.js';
export type {} from './frameworks/react-jsx.js';

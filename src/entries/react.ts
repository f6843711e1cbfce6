'use client';

import './index.js';

export { nameCrumb } from '../core/resolve/name-crumb.js';
export { Breadcrumbs } from '../frameworks/react/with-element.js';
export type { BreadcrumbsProps } from '../frameworks/react/breadcrumbs.js';
export type { BreadcrumbsItem } from '../frameworks/react/react-trail.js';
export type {} from '../frameworks/react/react-jsx.js';

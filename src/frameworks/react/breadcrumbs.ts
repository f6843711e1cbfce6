import { createElement, forwardRef } from 'react';
import { browserTools } from '../model/browser-tools.js';
import { Trail, type BreadcrumbsComponent, type BreadcrumbsProps } from './trail.js';

/**
 * A trail whose links are in the server's HTML: `<Breadcrumbs items={items} link={Link} />`.
 * Its children are for the slots, and its ref is the `<bc-trail>`.
 */
export const Breadcrumbs: BreadcrumbsComponent = forwardRef(function Breadcrumbs(
  props: BreadcrumbsProps,
  ref,
) {
  return createElement(Trail, { ...props, ref, load: () => browserTools });
});

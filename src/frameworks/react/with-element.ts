import {
  createElement,
  forwardRef,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import type { BcTrail } from '../../elements/trail.js';
import { browserTools } from '../browser-tools.js';
import { TrailComponent, type BreadcrumbsProps } from './breadcrumbs.js';

/**
 * A trail whose links are in the server's HTML: `<Breadcrumbs items={items} link={Link} />`.
 * Its children are for the slots, and its ref is the `<bc-trail>`.
 */
export const Breadcrumbs: ForwardRefExoticComponent<BreadcrumbsProps & RefAttributes<BcTrail>> =
  forwardRef(function Breadcrumbs(props: BreadcrumbsProps, ref) {
    return createElement(TrailComponent, { ...props, ref, tools: browserTools });
  });

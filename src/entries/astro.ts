import component from '../frameworks/astro/Breadcrumbs.astro';
import type { TrailProps } from '../frameworks/model/props.js';

export interface BreadcrumbsProps extends TrailProps {
  id?: string;
  class?: string;
  style?: string;
  children?: unknown;
}

/** A trail that takes its route from Astro. It needs no props. */
export const Breadcrumbs: (props: BreadcrumbsProps) => HTMLElement = component;

import { createElement, forwardRef } from 'react';
import { Link } from 'react-router';
import { Trail, type BreadcrumbsComponent, type BreadcrumbsProps } from '../react/trail.js';
import { useRouterRoute } from './route.js';

/** A trail that takes its route, its names and its links from React Router. It needs no props. */
export const Breadcrumbs: BreadcrumbsComponent = forwardRef(function Breadcrumbs(
  props: BreadcrumbsProps,
  ref,
) {
  return createElement(Trail, { link: Link, ...props, ref, route: useRouterRoute() });
});

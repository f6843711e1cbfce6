import { createElement, forwardRef } from 'react';
import { Link } from 'react-router';
import type { RouteCrumbs } from '../model/own-markup.js';
import type { CrumbOptions } from '../model/props.js';
import { Trail, type BreadcrumbsComponent, type BreadcrumbsProps } from '../react/trail.js';
import { useCrumbsAt } from '../react/use-trail.js';
import { useRouterRoute } from './route.js';

/** A trail that takes its route, its names and its links from React Router. It needs no props. */
export const Breadcrumbs: BreadcrumbsComponent = /* @__PURE__ */ forwardRef(function Breadcrumbs(
  props: BreadcrumbsProps,
  ref,
) {
  return createElement(Trail, { link: Link, ...props, ref, route: useRouterRoute() });
});

/** The route's crumbs and their JSON-LD, for your own markup. */
export const useBreadcrumbs = (options?: CrumbOptions): RouteCrumbs =>
  useCrumbsAt(useRouterRoute(), options);

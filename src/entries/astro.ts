import component from '../frameworks/astro/Breadcrumbs.astro';
import { routeOf, type AstroPage } from '../frameworks/astro/route.js';
import { site } from '../frameworks/astro/site.vite.js';
import { crumbsOf, type RouteCrumbs } from '../frameworks/model/own-markup.js';
import { propsOf, type CrumbOptions, type TrailProps } from '../frameworks/model/props.js';
import { TrailModel } from '../frameworks/model/trail-model.js';

export interface BreadcrumbsProps extends TrailProps {
  id?: string;
  class?: string;
  style?: string;
  children?: unknown;
}

/** A trail that takes its route from Astro. It needs no props. */
export const Breadcrumbs: (props: BreadcrumbsProps) => HTMLElement = component;

/** The page's crumbs and their JSON-LD, for your own markup: `await getBreadcrumbs(Astro)`. */
export const getBreadcrumbs = async (
  astro: AstroPage,
  options?: CrumbOptions,
): Promise<RouteCrumbs> =>
  crumbsOf(await TrailModel.settle(propsOf(options), { route: routeOf(astro, site) }));

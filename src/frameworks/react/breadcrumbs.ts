import type { RouteCrumbs } from '../model/own-markup.js';
import type { CrumbOptions } from '../model/props.js';
import { Trail, type BreadcrumbsComponent } from './trail.js';
import { useCrumbsAt } from './use-trail.js';

/**
 * A trail whose links are in the server's HTML: `<Breadcrumbs items={items} link={Link} />`.
 * Its children are for the slots, and its ref is the `<bc-trail>`.
 */
export const Breadcrumbs: BreadcrumbsComponent = Trail;

/** The crumbs of `items`, or of `auto` and `url`, and their JSON-LD, for your own markup. */
export const useBreadcrumbs = (options: CrumbOptions): RouteCrumbs =>
  useCrumbsAt(undefined, options);

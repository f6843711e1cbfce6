import type { Crumb } from '../../core/crumb/types.js';
import type { TrailMarkup } from './markup.js';

/** A crumb for an app's own markup. It has an `href` only if it is to be a link. */
export interface LinkedCrumb extends Crumb {
  /** The address for the router's link, without its base path. Missing for a link to another site. */
  readonly to?: string;
}

/** What `useBreadcrumbs` and its siblings give. */
export interface RouteCrumbs {
  readonly crumbs: readonly LinkedCrumb[];
  /** Text that is safe inside a `<script>`. Missing while the site's origin is unknown, and on an error page. */
  readonly jsonLd: string | undefined;
}

export const crumbsOf = (markup: TrailMarkup | undefined): RouteCrumbs => ({
  crumbs:
    markup?.crumbs.map(({ crumb, link }) => ({ ...crumb, href: link?.href, to: link?.to })) ?? [],
  jsonLd: markup?.jsonLd,
});

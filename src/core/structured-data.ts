import { breadcrumbList, type BreadcrumbList } from './breadcrumb-list.js';
import { check, isString } from './errors.js';
import { requestPass } from './request.js';
import { resolvedCrumbs } from './resolve-trail.js';
import type { Crumb } from './types.js';
import { safeUrl, UNKNOWN_ORIGIN } from './urls.js';

export function checkAbsolute(trail: readonly { readonly url?: URL }[]): void {
  check(
    trail.every(({ url }) => url?.origin !== UNKNOWN_ORIGIN),
    'url',
    "the page's absolute address, for structured data with relative links",
  );
}

/**
 * The JSON-LD for resolved crumbs, or `null` if fewer than two can be listed.
 * `url` defaults to the one that `resolveTrail` was given.
 */
export function structuredData(
  crumbs: readonly (Pick<Crumb, 'label'> & { readonly href?: string })[],
  { url }: { url?: string | URL } = {},
): BreadcrumbList | null {
  check(
    Array.isArray(crumbs) && crumbs.every((crumb?: Crumb) => isString(crumb?.label)),
    'crumbs',
    'an array of resolved crumbs',
  );
  const site = requestPass({ url });
  const trail = (crumbs as readonly Crumb[]).map((crumb) => {
    const [known] = resolvedCrumbs.get(crumb) ?? [];
    if (known && url === undefined) return known;
    const link = crumb.href == null ? undefined : safeUrl(crumb.href, site);
    return { crumb, url: link, provisional: known?.provisional };
  });
  checkAbsolute(trail);
  return breadcrumbList(trail);
}

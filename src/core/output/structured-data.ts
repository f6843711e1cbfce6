import {
  breadcrumbList,
  findRelative,
  type BreadcrumbList,
  type Listable,
} from './breadcrumb-list.js';
import type { Crumb } from '../crumb/types.js';
import { mistake, quote, wrongValue } from '../errors/errors.js';
import { isString } from '../guards.js';
import { Page } from '../address/page.js';
import { readOptions } from '../resolve/request.js';

const WHERE = 'The call to structuredData()';

export function checkAbsolute(trail: readonly Listable[]): void {
  const relative = findRelative(trail);
  if (!relative) return;
  throw mistake(
    `Structured data needs absolute links, but the crumb ${quote(relative.crumb.label)} has a relative one. Give the page's absolute address as url.`,
  );
}

type ListableCrumb = Pick<Crumb, 'label' | 'provisional' | 'page' | 'disabled'> & {
  readonly href?: string;
  readonly current?: boolean;
};

const isListable = (crumbs: readonly Partial<ListableCrumb>[]): boolean =>
  Array.isArray(crumbs) && crumbs.every((crumb?: Partial<Crumb>) => isString(crumb?.label));

/**
 * The JSON-LD for resolved crumbs, or `null` if fewer than two can be listed.
 * `url` defaults to the one that `resolveTrail` was given.
 */
export function structuredData(
  crumbs: readonly ListableCrumb[],
  { url }: { url?: string | URL } = {},
): BreadcrumbList | null {
  if (!isListable(crumbs))
    throw wrongValue(WHERE, 'crumbs', crumbs, 'the array that resolveTrail gives');
  const trail = crumbs.map((crumb) => {
    const page = new Page(readOptions({ url: url ?? crumb.page }, ['url'], WHERE));
    const link = crumb.href == null ? undefined : page.parseLink(crumb.href)?.url;
    return { crumb, url: link, provisional: crumb.provisional };
  });
  checkAbsolute(trail);
  return breadcrumbList(trail);
}

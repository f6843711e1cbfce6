import { UNKNOWN_ORIGIN } from '../address/address.js';

export interface ListItem {
  '@type': 'ListItem';
  position: number;
  name: string;
  item?: string;
}

/** schema.org's `BreadcrumbList`, as JSON-LD. */
export interface BreadcrumbList {
  '@context': 'https://schema.org';
  '@type': 'BreadcrumbList';
  itemListElement: ListItem[];
}

export interface Listable {
  readonly crumb: { readonly label: string; readonly disabled?: boolean };
  readonly url?: URL;
  readonly provisional?: boolean;
}

const MIN_LISTED = 2;

/** The crumbs that search engines get, by Google's rules: only the last may lack a link. */
export function listed<T extends Listable>(trail: readonly T[]): T[] {
  const kept = trail.filter(
    ({ crumb, url, provisional }, i) =>
      !provisional && crumb.label && ((url && !crumb.disabled) || i === trail.length - 1),
  );
  return kept.length >= MIN_LISTED ? kept : [];
}

/** The entry for the crumb at `index` of those that are listed. */
export const listItem = ({ crumb, url }: Listable, index: number): ListItem => ({
  '@type': 'ListItem',
  position: index + 1,
  name: crumb.label,
  ...(url && { item: url.href }),
});

export function breadcrumbList(trail: readonly Listable[]): BreadcrumbList | null {
  const itemListElement = listed(trail).map(listItem);
  if (!itemListElement.length) return null;
  return { '@context': 'https://schema.org', '@type': 'BreadcrumbList', itemListElement };
}

/** Without `<`, no label can end the script, even when the page is saved and parsed again. */
export const scriptText = (list: BreadcrumbList & { '@id'?: string }): string =>
  JSON.stringify(list).replace(/</g, '\\u003c');

export const findRelative = <T extends Listable>(trail: readonly T[]): T | undefined =>
  trail.find(({ url }) => url?.origin === UNKNOWN_ORIGIN);

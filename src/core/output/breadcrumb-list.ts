import { UNKNOWN_ORIGIN } from '../address/address.js';
import { filterAddress, isSecret } from '../address/secrets.js';
import type { ResolvedCrumb } from '../crumb/types.js';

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
  readonly crumb: {
    readonly label: string;
    readonly href?: string;
    readonly current?: boolean;
    readonly disabled?: boolean;
  };
  readonly url?: URL;
  readonly provisional?: boolean;
}

const MIN_LISTED = 2;

/** An entry without an address stands for the page, and only the last may be one. */
const isPage = ({ crumb }: Listable, index: number, trail: readonly Listable[]): boolean =>
  index === trail.length - 1 && crumb.current !== false;

/** The crumbs that search engines get, by Google's rules. */
export function listed<T extends Listable>(trail: readonly T[]): T[] {
  const kept = trail.filter((one, i) => {
    const { crumb, url, provisional } = one;
    const isLink = url && crumb.href !== '' && !crumb.disabled;
    return !provisional && crumb.label && (isLink || isPage(one, i, trail));
  });
  return kept.length >= MIN_LISTED ? kept : [];
}

/** Whether a trail knows all of its names, and so may speak against what its page states. */
export const isCertain = (trail: readonly ResolvedCrumb[]): boolean =>
  !trail.some(({ guessed, provisional, besideGap }) => guessed || provisional || besideGap);

/** The entry for the crumb at `index` of those that are listed. */
export function listItem(listable: Listable, index: number, all: readonly Listable[]): ListItem {
  const { crumb, url } = listable;
  const address = url?.href.replace(/^([^/]*\/\/)[^/]*@/, '$1');
  const item = address && filterAddress(address, (name, value) => !isSecret(name, value));
  // The visitor's own address may hold a secret that no name gives away.
  const isOwn = isPage(listable, index, all) && (crumb.href === '' || item !== address);
  return {
    '@type': 'ListItem',
    position: index + 1,
    name: crumb.label,
    ...(item && !isOwn && { item }),
  };
}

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

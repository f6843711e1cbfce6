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

interface Listable {
  readonly crumb: { readonly label: string };
  readonly url?: URL;
  readonly provisional?: boolean;
}

/** The crumbs that search engines get, by Google's rules. */
export const listed = <T extends Listable>(trail: readonly T[]): T[] => {
  const kept = trail.filter(
    ({ crumb, url, provisional }, i) => !provisional && crumb.label && (url || !trail[i + 1]),
  );
  return kept[1] ? kept : [];
};

/** The entry for the crumb at `index` of those that are listed. */
export const listItem = ({ crumb, url }: Listable, index: number): ListItem => ({
  '@type': 'ListItem',
  position: index + 1,
  name: crumb.label,
  ...(url && { item: url.href }),
});

export const breadcrumbList = (trail: readonly Listable[]): BreadcrumbList | null => {
  const itemListElement = listed(trail).map(listItem);
  return itemListElement[0]
    ? { '@context': 'https://schema.org', '@type': 'BreadcrumbList', itemListElement }
    : null;
};

/** Without `<`, no label can end the script, even when the page is saved and parsed again. */
export const scriptText = (list: BreadcrumbList): string =>
  JSON.stringify(list).replace(/</g, '\\u003c');

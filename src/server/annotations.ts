import type { ListItem } from '../core/output/breadcrumb-list.js';
import type { Attributes } from '../core/crumb/types.js';
import { startTag } from './html.js';

/** How microdata or RDFa marks up a list and its items. */
interface Vocabulary {
  readonly list: Attributes;
  readonly item: Attributes;
  /** The attribute that names a property. */
  readonly property: string;
}

export const VOCABULARIES: Readonly<Record<string, Vocabulary | undefined>> = {
  microdata: {
    list: { itemscope: true, itemtype: 'https://schema.org/BreadcrumbList' },
    item: { itemprop: 'itemListElement', itemscope: true, itemtype: 'https://schema.org/ListItem' },
    property: 'itemprop',
  },
  rdfa: {
    list: { vocab: 'https://schema.org/', typeof: 'BreadcrumbList' },
    item: { property: 'itemListElement', typeof: 'ListItem' },
    property: 'property',
  },
};

/** In elements of their own, so that a cut label, an icon or a missing link changes nothing. */
export const itemProperties = (
  { name, item, position }: ListItem,
  { property }: Vocabulary,
): string =>
  startTag('meta', { [property]: 'name', content: name }) +
  (item ? startTag('link', { [property]: 'item', href: item }) : '') +
  startTag('meta', { [property]: 'position', content: position });

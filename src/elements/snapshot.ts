import type { Place } from '../core/address/place.js';
import { ELEMENT_WORDS } from '../core/output/present.js';
import type { Resolved } from '../core/resolve/resolved.js';
import type { Item } from './item.js';
import type { MarkupReading, TrailCrumb } from './markup.js';

/** A node that is made for each place, and made again when its `key` changes. */
interface Copies {
  readonly key: string;
  readonly make: () => Node;
}

/** What a trail shows, and what that was made from. Once it is drawn, it never changes. */
export interface Snapshot extends MarkupReading {
  /** The document's address at the time. */
  readonly address?: string;
  /** Missing while the trail is not in a document. */
  readonly place?: Place;
  readonly trail: readonly Resolved<TrailCrumb>[];
  /** The same, before features have revised it for this visitor. */
  readonly usualTrail: readonly Resolved<TrailCrumb>[];
  /** The crumbs that show. They start at the root, so each has its index in `trail`. */
  readonly items: readonly Item[];
  /** Missing for no separators. Empty leaves their content to the stylesheet. */
  readonly separator?: string | Copies;
  /** These draw what shares the row with the list. */
  readonly before?: () => Element;
  readonly after?: () => Element;
  /** The names of the landmark and of the menu's button. */
  readonly words: typeof ELEMENT_WORDS;
}

export const EMPTY_SNAPSHOT: Snapshot = {
  sources: [],
  extras: {},
  trail: [],
  usualTrail: [],
  items: [],
  words: ELEMENT_WORDS,
};

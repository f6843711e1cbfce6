import type { GivenCrumb, ResolvedCrumb } from '../core/crumb/types.js';
import { ELEMENT_WORDS } from '../core/output/present.js';
import type { ResolveContext, Sources } from '../core/resolve/resolve.js';
import type { Item } from './item.js';
import type { Slotted } from './markup.js';

/** A node that is made for each place, and made again when its `key` changes. */
interface Copies {
  readonly key: string;
  readonly make: () => Node;
}

/** What shares the row with the list: a slotted child, or else text. */
export interface Affix {
  readonly text: string;
  readonly child?: Element;
}

/** What a trail shows, and what that was made from. Once it is drawn, it never changes. */
export interface Snapshot {
  readonly sources: Sources & { readonly markup: readonly GivenCrumb[] };
  readonly slotted: Slotted;
  /** The document's address at the time. */
  readonly address?: string;
  /** Missing while the trail is not in a document. */
  readonly context?: ResolveContext;
  readonly trail: readonly ResolvedCrumb[];
  /** The same, before features have revised it for this visitor. */
  readonly usualTrail: readonly ResolvedCrumb[];
  /** The crumbs that show. They start at the root, so each has its index in `trail`. */
  readonly items: readonly Item[];
  /** Missing for no separators. Empty leaves their content to the stylesheet. */
  readonly separator?: string | Copies;
  readonly pretext?: Affix;
  readonly posttext?: Affix;
  /** The names of the landmark and of the menu's button. */
  readonly words: typeof ELEMENT_WORDS;
}

export const EMPTY_SNAPSHOT: Snapshot = {
  sources: { markup: [], stack: [] },
  slotted: {},
  trail: [],
  usualTrail: [],
  items: [],
  words: ELEMENT_WORDS,
};

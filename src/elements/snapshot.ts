import type { GivenCrumb, ResolvedCrumb } from '../core/crumb/types.js';
import { ELEMENT_WORDS } from '../core/output/present.js';
import type { ResolveContext, Sources } from '../core/resolve/resolve.js';
import type { Slotted } from './children/crumb-child.js';
import type { Wrapped } from './children/wrapped.js';
import type { ShownCrumb } from './shown-crumb.js';

/** What a trail's crumbs are resolved from. */
export interface Input {
  readonly sources: Sources & { readonly markup: readonly GivenCrumb[] };
  /** Missing while the trail is not in a document. */
  readonly context?: ResolveContext;
  readonly slotted: Slotted;
  readonly wrapped?: Wrapped;
  /** The names of the landmark and of the menu's button. */
  readonly words: typeof ELEMENT_WORDS;
}

/** A node that is made for each place, and made again when its `key` changes. */
export interface Copies {
  readonly key: string;
  readonly make: () => Node;
}

/** What shares the row with the list: a slotted child, or else text. */
export interface Affix {
  readonly text: string;
  readonly child?: Element;
}

/** What a trail shows, and what that was made from. It never changes. */
export interface Snapshot extends Input {
  readonly trail: readonly ResolvedCrumb[];
  /** The same, before features have revised it for this visitor. */
  readonly usualTrail: readonly ResolvedCrumb[];
  /** The crumbs that show. They start at the root, so each has its index in `trail`. */
  readonly shown: readonly ShownCrumb[];
  /** Children that are kept out of sight, so that the trail learns when a stylesheet shows them. */
  readonly parked?: readonly Element[];
  /** A function or a file has yet to answer. */
  readonly isWaiting?: boolean;
  /** Missing for no separators. Empty leaves their content to the stylesheet. */
  readonly separator?: string | Copies;
  readonly pretext?: Affix;
  readonly posttext?: Affix;
}

export const EMPTY_SNAPSHOT: Snapshot = {
  sources: { markup: [], stack: [] },
  slotted: {},
  words: ELEMENT_WORDS,
  trail: [],
  usualTrail: [],
  shown: [],
};

import type { GivenCrumb } from '../../core/crumb/types.js';
import { BUILT_ATTRIBUTE } from '../../core/output/present.js';
import type { BcCrumb } from '../crumb.js';
import type { Markup } from './read-markup.js';

/** What was read of a `<bc-crumb>`. It goes along with its crumb, since reading the DOM is slow. */
export interface CrumbChild {
  readonly element: BcCrumb;
  readonly text: string;
  /** There if it holds more than text. */
  readonly markup: Markup | undefined;
}

/** The `<bc-crumb>` that a crumb comes from. */
export const childOf = (given: GivenCrumb & { child?: CrumbChild }): CrumbChild | undefined =>
  given.child;

/** A trail's other children, by their slots' names. A sitemap in a script stands in for `src`. */
export type Slotted = Partial<Record<string, Element>>;

/** `bc-trail build` has written it, in the place of a guess. */
export const isBuilt = (given: GivenCrumb): boolean =>
  !!childOf(given)?.element.hasAttribute(BUILT_ATTRIBUTE);

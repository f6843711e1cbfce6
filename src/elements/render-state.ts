import { classNames } from './dom.js';
import type { Layout } from './layout/fit.js';
import { EMPTY_SNAPSHOT, type Snapshot } from './snapshot.js';

/** All that the template is drawn from. */
export interface RenderState {
  readonly snapshot: Snapshot;
  readonly layout: Layout;
  /** The page's own trail shows, in place of the row. */
  readonly showsMarkup?: boolean;
  readonly isMenuOpen: boolean;
  /** It wraps instead of shortening, while the keyboard is on a shortened link. */
  readonly isUnfolded: boolean;
}

export const EMPTY_STATE: RenderState = {
  snapshot: EMPTY_SNAPSHOT,
  layout: { from: 0, to: 0, buttonIndex: 0, states: [], classes: '' },
  isMenuOpen: false,
  isUnfolded: false,
};

/** Turns the order of the trail into that of the screen, or back. */
export const inOrder = <T>({ layout }: RenderState, list: T[]): T[] =>
  layout.isReversed ? list.toReversed() : list;

/** Whether the menu is open and has this crumb in it. */
export const isListed = ({ isMenuOpen, layout }: RenderState, index: number): boolean =>
  isMenuOpen && index >= layout.from && index < layout.to && layout.states[index] === 'hidden';

/** The classes of a crumb's `<li>`: how its content is laid out, and how it gives way. */
export function classesOf(state: RenderState, index: number): string {
  const { shown, pretext } = state.snapshot;
  const { isReversed, states } = state.layout;
  if (isListed(state, index)) return classNames(shown[index]?.classes, 'listed');
  const isFirst = index === (isReversed ? shown.length - 1 : 0) && !pretext;
  return classNames(shown[index]?.classes, states[index], isFirst && 'first');
}

import type { ResolvedCrumb } from '../crumb/types.js';
import type { TrailOptions } from '../options/table.js';

/** How a crumb shows, in the element, on a server and in React. */
export interface Appearance {
  /** The output makes a link for it. */
  readonly linked: boolean;
  /** The value of `aria-current`, if it is the current crumb. */
  readonly ariaCurrent: string | undefined;
}

/** `interactive` says that its content has a link or control, which no link may wrap. */
export const appearanceOf = (
  { crumb, url, ancestor }: ResolvedCrumb,
  options: Pick<TrailOptions, 'linkCurrent' | 'currentType'>,
  interactive = false,
): Appearance => ({
  linked:
    !!url &&
    !interactive &&
    !crumb.disabled &&
    (!crumb.current || ancestor || !!options.linkCurrent),
  ariaCurrent: crumb.current ? (options.currentType ?? 'page') : undefined,
});

/** The crumbs that show. They start at the root, so each keeps its index. */
export function visibleCrumbs<T extends Pick<ResolvedCrumb, 'crumb'>>(
  trail: readonly T[],
  { hideSingle, hideCurrent }: Pick<TrailOptions, 'hideSingle' | 'hideCurrent'>,
): readonly T[] {
  if (hideSingle && trail.length === 1) return [];
  const current = hideCurrent ? trail.findIndex(({ crumb }) => crumb.current) : -1;
  return current < 0 ? trail : trail.slice(0, current);
}

/** Marks a `<bc-crumb>` whose label is a placeholder. */
export const PLACEHOLDER_ATTRIBUTE = 'data-bc-placeholder';

/** Marks a `<bc-crumb>` whose label is a guess, in a trail that writes to the document's head. */
export const GUESS_ATTRIBUTE = 'data-bc-guess';

/** Marks a `<bc-crumb>` that `bc-trail build` wrote in the place of guesses. */
export const BUILT_ATTRIBUTE = 'data-bc-built';

/** Marks a link in a `<bc-crumb>` that the library made, and that so gets `bc-navigate`. */
export const MADE_LINK_ATTRIBUTE = 'data-bc-link';

/** Marks the element around an icon that a component or a server has written. */
export const ICON_ATTRIBUTE = 'data-bc-icon';

/** Marks the trail of a framework's component, which loads the features that it needs by itself. */
export const COMPONENT_ATTRIBUTE = 'data-bc-component';

/** Marks a JSON-LD script that the element may replace. */
export const OWN_LIST_ATTRIBUTE = 'data-bc-trail';

/** The names of the landmark and of the menu's button, in English. */
export const ELEMENT_WORDS = { label: 'Breadcrumb', more: 'More pages' };

/** The attributes by which a writer of markup passes them on in the page's language. */
export const WORD_ATTRIBUTES = { label: 'data-bc-label', more: 'data-bc-more' } as const;

/** On a crumb's own link, the query that `keep-query` has added to it. */
export const QUERY_ATTRIBUTE = 'data-bc-query';

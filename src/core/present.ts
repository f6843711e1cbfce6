import type { Attributes } from './crumb.js';
import { attributeFor, OPTION_NAMES, OPTIONS, type TrailOptions } from './options.js';
import type { Resolved } from './resolved.js';
import { truncate } from './text.js';

/** How a crumb shows, in the element, on a server and in React. */
export interface Presentation {
  /** The output makes a link for it. */
  readonly linked: boolean;
  /** The value of `aria-current`, if it is the current crumb. */
  readonly ariaCurrent: string | undefined;
  /** The label, if `maxLength` cuts it. */
  readonly shortLabel: string | undefined;
}

/** `interactive` says that its content has a link or control, which no link may wrap. */
export const present = (
  { crumb, url, ancestor }: Resolved,
  options: Pick<TrailOptions, 'linkCurrent' | 'currentType' | 'maxLength'>,
  interactive = false,
): Presentation => ({
  linked: !!url && !interactive && (!crumb.current || ancestor || !!options.linkCurrent),
  ariaCurrent: crumb.current ? (options.currentType ?? 'page') : undefined,
  shortLabel: truncate(crumb.label, options.maxLength),
});

/** The crumbs that show. They start at the root, so each keeps its index. */
export function shownCrumbs<T extends Resolved>(
  trail: readonly T[],
  { hideSingle, hideCurrent }: Pick<TrailOptions, 'hideSingle' | 'hideCurrent'>,
): readonly T[] {
  if (hideSingle && trail.length === 1) return [];
  const current = hideCurrent ? trail.findIndex(({ crumb }) => crumb.current) : -1;
  return current < 0 ? trail : trail.slice(0, current);
}

/** Marks a `<bc-crumb>` whose label is a placeholder. */
export const PLACEHOLDER_MARK = 'data-bc-placeholder';

/** Marks a `<bc-crumb>` that `bc-trail build` wrote in the place of guesses. */
export const BUILT_MARK = 'data-bc-built';

/** Marks a link in a `<bc-crumb>` that the library made, and that so gets `bc-navigate`. */
export const LINK_MARK = 'data-bc-link';

const PASSED_ON = OPTION_NAMES.filter((name) => !OPTIONS[name].onServer).map((name) => ({
  name,
  attribute: attributeFor(name),
}));

/** The attributes that have `<bc-trail>` show a trail that was resolved elsewhere. */
export function trailAttributes(trail: readonly Resolved[], options: TrailOptions): Attributes {
  const attributes: Record<string, Attributes[string]> = {
    match: trail.some(({ crumb }) => crumb.current) ? undefined : 'none',
  };
  for (const { name, attribute } of PASSED_ON) {
    const value = options[name];
    if (value !== undefined && typeof value !== 'object') attributes[attribute] = value;
  }
  return attributes;
}

/** The same for one of its `<bc-crumb>` elements. */
export const crumbAttributes = (
  { crumb, provisional }: Resolved,
  linked: boolean,
  isLast: boolean,
): Attributes => ({
  // A crumb shown as text still needs its address, for `crumbs` and structured data.
  href: linked ? undefined : crumb.href,
  key: crumb.key,
  // Left off the last crumb, so that crumbs added in the browser can take over.
  current: crumb.current && !isLast,
  [PLACEHOLDER_MARK]: provisional,
});

import type { CrumbInit, Guess } from '../../core/crumb/types.js';
import { attempt, type ErrorHandler } from '../../core/errors/errors.js';
import { OPTION_NAMES, setOption, type TrailOptions } from '../../core/options/table.js';
import type { AnySitemap } from '../../core/resolve/any-sitemap.js';
import { addressOf, prefixOf, withoutPrefix, type Route } from './route.js';

/** The props that every framework's `Breadcrumbs` takes. `Item` is a crumb as that framework writes one. */
export interface TrailProps<Item = CrumbInit> extends TrailOptions {
  /** `false`, `null` and `undefined` are skipped. */
  items?: readonly (Item | false | null | undefined)[];
  /** Followed as the address changes. */
  sitemap?: AnySitemap;
  /** Edits the crumbs of `auto`. With `false`, only Home and the crumbs that have been named show. */
  guess?: Guess | false;
  /** With `false`, the element is never loaded, and the trail wraps. Default: `true`. */
  upgrade?: boolean;
  /** Your values for the crumbs' functions. */
  context?: object;
  /** Default: the route's language, or else the nearest `lang` in the browser and `en` on a server. */
  lang?: string;
  /** @internal */
  isForOwnMarkup?: boolean;
}

/** What `useBreadcrumbs` and its siblings take: the props that decide which crumbs there are. */
export type CrumbOptions = Pick<
  TrailProps,
  | 'items'
  | 'sitemap'
  | 'guess'
  | 'context'
  | 'lang'
  | 'url'
  | 'auto'
  | 'labels'
  | 'literal'
  | 'match'
  | 'capitalize'
  | 'linkCurrent'
>;

/** An app that writes its own markup has no element, and decides itself whether to print the JSON-LD. */
export const propsOf = (options: CrumbOptions = {}): TrailProps => ({
  ...options,
  upgrade: false,
  structuredData: true,
  isForOwnMarkup: true,
});

export const PROP_NAMES = [
  ...OPTION_NAMES,
  'items',
  'sitemap',
  'guess',
  'upgrade',
  'context',
  'lang',
] as const;

/** The options among the props, checked, with what follows from the route. */
export function readProps(
  props: TrailProps<unknown>,
  route: Route | undefined,
  locale: string,
  report: ErrorHandler,
): TrailOptions {
  const given: TrailOptions = {};
  for (const name of OPTION_NAMES.filter((one) => props[one] != null))
    attempt(() => setOption(given, name, props[name], '<Breadcrumbs>'), report);
  if (props.upgrade === false) given.overflow = 'wrap';
  if (!route) return given;
  return {
    ...given,
    auto: given.auto ?? (!props.items && !props.sitemap && !given.src),
    url: addressOf(route, given.url, locale),
    base: given.base && withoutPrefix(given.base, prefixOf(route.root)),
    ...(route.hasFailed && { structuredData: false }),
    ...(route.isMissing && { structuredData: false, linkCurrent: false }),
  };
}

/** The rest of the props, which are attributes for the `<bc-trail>`. */
export const otherProps = (props: object): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(props).filter(
      ([name]) => name === 'lang' || !PROP_NAMES.some((one) => one === name),
    ),
  );

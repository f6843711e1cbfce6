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
  /** Edits the crumbs of `auto`. */
  guess?: Guess;
  /** Your values for the crumbs' functions. */
  context?: object;
  /** Default: the route's language, or else the nearest `lang` in the browser and `en` on a server. */
  lang?: string;
}

export const PROP_NAMES = [
  ...OPTION_NAMES,
  'items',
  'sitemap',
  'guess',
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
  if (!route) return given;
  return {
    ...given,
    auto: given.auto ?? (!props.items && !props.sitemap && !given.src),
    url: addressOf(route, given.url, locale),
    base: given.base && withoutPrefix(given.base, prefixOf(route.root)),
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

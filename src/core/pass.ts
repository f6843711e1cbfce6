import type { Answer, Answers } from './answers.js';
import { isFunction } from './errors.js';
import { message } from './messages.js';
import type { TrailOptions } from './options.js';
import type { CrumbContext, Lazy, Params } from './types.js';
import { routeOf, UNKNOWN_ORIGIN, type Site } from './urls.js';

/** One attempt to resolve a trail: the page, the language and the answers known so far. */
export interface Pass extends Site {
  readonly locale: string;
  readonly answers: Answers;
  /** The user's own values. */
  readonly context?: { readonly params?: Params };
  /** The page's address as a router sees it. */
  readonly route: URL;
  /** Those of the sitemap's route. */
  params?: Params;
}

export const createPass = (
  given: Omit<Pass, 'base' | 'route'>,
  { base = '/', routing }: TrailOptions,
): Pass => {
  const site = Object.assign(given, {
    base: routing === 'hash' ? '#' : new URL(base, UNKNOWN_ORIGIN).pathname,
  });
  return Object.assign(site, { route: routeOf(site.url, site) });
};

export const contextOf = (
  pass: Pass,
  params: Params | undefined,
  signal: AbortSignal,
): CrumbContext => ({
  ...pass.context,
  url: new URL(pass.route),
  params: { ...pass.context?.params, ...params },
  locale: pass.locale,
  t: (key, values) => message(pass, key, values) ?? key,
  signal,
});

/** A value as it is; a function's answer, asked once for each address. */
export const read = <T>(pass: Pass, lazy: Lazy<T>, params?: Params): Answer<T> =>
  isFunction(lazy)
    ? pass.answers.ask([lazy, pass.url.href, JSON.stringify(params)], (signal) =>
        (lazy as (context: CrumbContext) => T)(contextOf(pass, params, signal)),
      )
    : { value: lazy, done: true };

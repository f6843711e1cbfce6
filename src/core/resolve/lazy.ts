import type { AsyncCache } from './async-cache.js';
import type { Answer, Reads } from './kept-answers.js';
import type { CrumbContext, Lazy, Params } from '../crumb/types.js';
import { message } from '../messages/messages.js';
import type { Page } from '../address/page.js';

/** What a crumb's functions receive. */
export const contextFor = (
  page: Page,
  cache: AsyncCache,
  params: Params | undefined,
  signal: AbortSignal,
  reads: Reads,
): CrumbContext => ({
  ...page.context,
  get url() {
    reads.url = true;
    return new URL(page.route);
  },
  params: { ...page.context?.params, ...params },
  locale: page.locale,
  t: (key, values) => message(key, page.locale, cache.report, values) ?? key,
  signal,
});

const isLazy = <T>(value: Lazy<T>): value is (context: CrumbContext) => T | PromiseLike<T> =>
  typeof value === 'function';

/** A value as it is; a function's answer, asked for once on each page. */
export function readLazy<T>(
  lazy: Lazy<T>,
  page: Page,
  cache: AsyncCache,
  params?: Params,
  place?: string,
): Answer<T> {
  if (!isLazy(lazy)) return { state: 'done', value: lazy };
  return cache.ask(
    [lazy, page.id, JSON.stringify(params ?? {})],
    (signal, reads) => lazy(contextFor(page, cache, params, signal, reads)),
    { place },
  );
}

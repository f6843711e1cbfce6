import type { Guess, Params } from '../crumb/types.js';
import { checkObject, type ErrorHandler } from '../errors/errors.js';
import { site } from '../options/settings.js';
import { setOption, type OptionName, type TrailOptions } from '../options/table.js';
import { AsyncCache } from './async-cache.js';
import { PageRules } from './page-rules.js';

const REQUEST_OPTIONS = [
  'url',
  'match',
  'capitalize',
  'base',
  'routing',
  'labels',
  'literal',
] as const;

/** Describes the page where there is no element to ask. Crumb functions receive all of it. */
export interface RequestContext extends Pick<TrailOptions, (typeof REQUEST_OPTIONS)[number]> {
  /** Puts the crumbs that `url` suggests before the others. */
  auto?: boolean;
  /** Edits those crumbs. */
  guess?: Guess;
  /** Default: `en`. */
  locale?: string;
  params?: Params;
  /** Aborts the pending functions, and rejects the call. */
  signal?: AbortSignal;
  /** Default: `console.error`. */
  onError?: ErrorHandler;
  [name: string]: unknown;
}

/** The site's defaults, with those of the named options that are given, checked. */
export function readOptions(
  given: { readonly [Name in OptionName]?: unknown },
  names: readonly OptionName[],
  where: string,
): TrailOptions {
  const options = { ...site.settings.defaults };
  for (const name of names) if (given[name] != null) setOption(options, name, given[name], where);
  return options;
}

/** Runs `update` again whenever more is known, until it waits for nothing. */
export async function settle<T>(
  context: RequestContext,
  update: (rules: PageRules) => T,
): Promise<T> {
  checkObject(context, 'The call', 'the context');
  const { signal, locale, onError } = context;
  const options = {
    ...readOptions(context, REQUEST_OPTIONS, 'The context'),
    locale: locale ?? undefined,
    context,
  };

  let resume: (() => void) | undefined;
  const wake = (): void => resume?.();
  const cache = new AsyncCache(onError ?? console.error, wake);
  signal?.addEventListener('abort', wake);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const woken = new Promise<void>((resolve) => (resume = resolve));
      const result = update(new PageRules(cache, options));
      cache.endUpdate();
      if (!cache.isWaiting) return result;
      await woken;
    }
  } finally {
    signal?.removeEventListener('abort', wake);
    cache.abortAll();
  }
}

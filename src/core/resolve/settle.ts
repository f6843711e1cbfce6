import { checkObject } from '../errors/errors.js';
import { AsyncCache } from './async-cache.js';
import { PageRules } from './page-rules.js';
import { readOptions, REQUEST_OPTIONS, type RequestContext } from './request.js';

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

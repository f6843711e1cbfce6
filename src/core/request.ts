import { createAnswers } from './answers.js';
import { check, isObject } from './errors.js';
import { parseOption, type OptionName, type TrailOptions } from './options.js';
import { createPass, type Pass } from './pass.js';
import { settings } from './settings.js';
import type { ErrorHandler, Params } from './types.js';
import { UNKNOWN_ORIGIN } from './urls.js';

/** Describes the page where there is no element to ask. Crumb functions receive all of it. */
export interface RequestContext extends Pick<
  TrailOptions,
  'url' | 'match' | 'capitalize' | 'base' | 'routing'
> {
  /** Default: `en`. */
  locale?: string;
  params?: Params;
  /** Aborts the pending functions, and rejects the call. */
  signal?: AbortSignal;
  /** Default: `console.error`. */
  onError?: ErrorHandler;
  [name: string]: unknown;
}

/** An option as given, checked; otherwise the site's default. */
export const optionOf = <Name extends OptionName>(given: object, name: Name): TrailOptions[Name] =>
  (parseOption(name, (given as TrailOptions)[name]) as TrailOptions[Name]) ??
  settings.defaults[name];

export const requestPass = (context: RequestContext): Pass => {
  check(isObject(context), 'context', 'an object');
  const url = new URL(optionOf(context, 'url') ?? '/', UNKNOWN_ORIGIN);
  const answers = createAnswers(context.onError ?? console.error);
  return createPass(
    { url, locale: context.locale ?? 'en', answers, context },
    { base: optionOf(context, 'base'), routing: optionOf(context, 'routing') },
  );
};

/** Repeats `attempt` until it waits for nothing. */
export const settle = async <T>(
  context: RequestContext,
  attempt: (pass: Pass) => T,
): Promise<T> => {
  const pass = requestPass(context);
  const { signal } = context;
  let wake!: () => void;
  const aborted = new Promise<void>((resolve) => (wake = resolve));
  signal?.addEventListener('abort', wake);
  try {
    for (;;) {
      signal?.throwIfAborted();
      const result = attempt(pass);
      const waiting = pass.answers.sweep().flatMap(({ pending }) => pending ?? []);
      if (!waiting.length) return result;
      // Not all of them: one answer may show that a slower one is not needed.
      await Promise.race([aborted, ...waiting]);
    }
  } finally {
    signal?.removeEventListener('abort', wake);
    pass.answers.sweep();
  }
};

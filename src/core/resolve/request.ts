import type { Guess, Params } from '../crumb/types.js';
import type { ErrorHandler } from '../errors/errors.js';
import { site } from '../options/settings.js';
import { setOption, type OptionName, type TrailOptions } from '../options/table.js';

export const REQUEST_OPTIONS = [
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

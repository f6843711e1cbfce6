import { attempt, type ErrorHandler } from '../errors/errors.js';
import { isString } from '../guards.js';
import { ELEMENT_WORDS } from '../output/present.js';
import { site } from '../options/settings.js';
import { interpolate } from '../text.js';

type Values = Readonly<Record<string, unknown>>;

const ENGLISH = {
  ...ELEMENT_WORDS,
  home: 'Home',
  page: 'Page {number}',
  loading: 'Loading',
  notFound: 'Not found',
  failed: 'Could not load',
  empty: 'Nothing here',
};

export type BuiltInMessage = keyof typeof ENGLISH;

function lookUp(
  key: string,
  values: Values,
  locale: string,
  report: ErrorHandler,
): string | undefined {
  const { translate, messages } = site.settings;
  const translated = translate && attempt(() => translate(key, values, locale), report);
  if (translated && isString(translated) && translated !== key) return translated;

  const text = messages?.textFor(key, locale);
  return text && interpolate(text, values);
}

/** The text for one of the user's keys, if there is one. */
export function message(
  key: string,
  locale: string,
  report: ErrorHandler,
  values: Values = {},
): string | undefined {
  const { scope } = site.settings;
  return lookUp(scope ? `${scope}.${key}` : key, values, locale, report);
}

export const builtInMessage = (
  name: BuiltInMessage,
  locale: string,
  report: ErrorHandler,
  values: Values = {},
  fallback = ENGLISH[name],
): string => lookUp(`bc.${name}`, values, locale, report) || interpolate(fallback, values);

import { attempt, type ErrorHandler } from './errors.js';
import { isObject, isString } from './guards.js';
import { fallbackLocales, languageOf, normalizeLocale } from './locale.js';
import { ELEMENT_WORDS } from './present.js';
import { site, type Messages, type Settings } from './settings.js';
import { interpolate } from './text.js';

type Values = Readonly<Record<string, unknown>>;

const ENGLISH = { ...ELEMENT_WORDS, home: 'Home', page: 'Page {number}', loading: 'Loading' };

/** Most look-ups are for the locale of the one before. */
let latest: { locale: string; settings: Settings; catalogues: Messages[] } | undefined;

/** The configured messages that serve a locale, best first. */
function cataloguesFor(locale: string): Messages[] {
  const { settings } = site;
  if (latest?.locale === locale && latest.settings === settings) return latest.catalogues;

  const wanted = normalizeLocale(locale);
  const related = settings.messages.filter((one) => languageOf(one.locale) === languageOf(wanted));
  const catalogues = (related.length ? fallbackLocales(wanted) : []).flatMap((fallback) =>
    related.filter((one) => one.locale === fallback).map(({ texts }) => texts),
  );
  latest = { locale, settings, catalogues };
  return catalogues;
}

const textAt = (texts: Messages, key: string): unknown =>
  texts[key] ?? key.split('.').reduce<unknown>((at, name) => isObject(at) && at[name], texts);

function lookUp(
  key: string,
  values: Values,
  locale: string,
  report: ErrorHandler,
): string | undefined {
  const { translate } = site.settings;
  const translated = translate && attempt(() => translate(key, values, locale), report);
  if (translated && isString(translated) && translated !== key) return translated;

  for (const texts of cataloguesFor(locale)) {
    const text = textAt(texts, key);
    if (isString(text)) return interpolate(text, values);
  }
  return undefined;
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
  name: keyof typeof ENGLISH,
  locale: string,
  report: ErrorHandler,
  values: Values = {},
): string => lookUp(`bc.${name}`, values, locale, report) || interpolate(ENGLISH[name], values);

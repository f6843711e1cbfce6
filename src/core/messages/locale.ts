import { keywordOf } from '../text.js';

const MAX_SUBTAGS = 8;

/** One spelling for each locale: `pt_BR.UTF-8` becomes `pt-br`, and `iw` becomes `he`. */
export function normalizeLocale(tag: string): string {
  const [language = '', ...rest] = keywordOf(tag)
    .replace(/[.@].*/, '')
    .split(/[-_]/, MAX_SUBTAGS);
  // Not other codes of three letters, or the segment "spa" would name Spanish.
  const isCode = /^([a-z]{2}|cmn)$/.test(language);
  const code = isCode
    ? Intl.getCanonicalLocales(language === 'no' ? 'nb' : language)[0]!
    : language;
  return [code.toLowerCase(), ...rest].join('-');
}

export const languageOf = (normalized: string): string => normalized.replace(/-.*/, '');

/** The language, among the tags that name what `locale` only implies: `zh-hant` for `zh-tw`. */
function impliedLocales(locale: string, language: string): string[] {
  const likely = (tag: string): Intl.Locale => new Intl.Locale(tag).maximize();
  const tag = (...subtags: unknown[]): string => [language, ...subtags].join('-').toLowerCase();
  const { script, region } = likely(locale);
  const implied = [tag(script, region), tag(region), tag(script)];
  if (script !== likely(language).script)
    return [...implied, tag(likely(tag(script)).region), language];
  // A region that is only likely, as Brazil is for `pt`, must not beat the language itself.
  return new Intl.Locale(locale).region
    ? [...implied, language]
    : [language, tag(script), ...implied];
}

/** The locales to look in for a normalised one, best first. */
export function fallbackLocales(locale: string): string[] {
  const subtags = locale.split('-');
  const shortened = subtags.slice(1).map((_, i) => subtags.slice(0, subtags.length - i).join('-'));
  try {
    return [...shortened, ...impliedLocales(locale, languageOf(locale))];
  } catch {
    // A malformed tag implies nothing.
    return [...shortened, languageOf(locale)];
  }
}

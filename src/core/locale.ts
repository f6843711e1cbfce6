import { keywordOf } from './text.js';

/** Old and informal codes, each with the one that is used here. */
const ALIASES = new Map(
  Object.entries({ iw: 'he', in: 'id', ji: 'yi', mo: 'ro', no: 'nb', tl: 'fil', cmn: 'zh' }),
);
const MAX_SUBTAGS = 8;

/** One spelling for each locale: `pt_BR.UTF-8` becomes `pt-br`, and `iw` becomes `he`. */
export function normalizeLocale(tag: string): string {
  const [language = '', ...rest] = keywordOf(tag)
    .replace(/[.@].*/, '')
    .split(/[-_]/, MAX_SUBTAGS);
  return [ALIASES.get(language) ?? language, ...rest].join('-');
}

export const languageOf = (normalized: string): string => normalized.replace(/-.*/, '');

/** Tags that name the script or region which `locale` only implies: `zh-hant` for `zh-tw`. */
function impliedLocales(locale: string): { beforeLanguage: string[]; afterLanguage: string[] } {
  const language = languageOf(locale);
  const given = new Intl.Locale(locale);
  const { script, region } = given.maximize();
  const isUsualScript = script === new Intl.Locale(language).maximize().script;
  const scriptRegion = new Intl.Locale(language, { script }).maximize().region;
  const tag = (...subtags: (string | undefined)[]): string =>
    [language, ...subtags].join('-').toLowerCase();

  const byRegion = [tag(script, region), tag(region)];
  if (!isUsualScript)
    return { beforeLanguage: [...byRegion, tag(script), tag(scriptRegion)], afterLanguage: [] };
  // A region that is only likely, as Brazil is for `pt`, must not beat the language itself.
  if (given.region) return { beforeLanguage: [...byRegion, tag(script)], afterLanguage: [] };
  return { beforeLanguage: [], afterLanguage: [tag(script), ...byRegion] };
}

/** The locales to look in for a normalised one, best first. */
export function fallbackLocales(locale: string): string[] {
  const subtags = locale.split('-');
  const shortened = subtags.slice(1).map((_, i) => subtags.slice(0, subtags.length - i).join('-'));
  try {
    const { beforeLanguage, afterLanguage } = impliedLocales(locale);
    return [...shortened, ...beforeLanguage, languageOf(locale), ...afterLanguage];
  } catch {
    // A malformed tag implies nothing.
    return [...shortened, languageOf(locale)];
  }
}

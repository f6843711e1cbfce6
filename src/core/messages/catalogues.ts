import { isObject, isString } from '../guards.js';
import { fallbackLocales, languageOf, normalizeLocale } from './locale.js';
import type { Catalogues, Messages } from '../options/settings.js';

const textAt = (texts: Messages, key: string): unknown =>
  texts[key] ?? key.split('.').reduce<unknown>((at, name) => isObject(at) && at[name], texts);

/** The configured messages. They come with `configure`, so a bundle without it has no use for them. */
export function catalogues(all: Catalogues['all']): Catalogues {
  /** Most look-ups are for the locale of the one before. */
  let latest: { locale: string; serving: Messages[] } | undefined;

  /** Best first. */
  function serving(locale: string): Messages[] {
    const wanted = normalizeLocale(locale);
    const related = all.filter((one) => languageOf(one.locale) === languageOf(wanted));
    return (related.length ? fallbackLocales(wanted) : []).flatMap((fallback) =>
      related.filter((one) => one.locale === fallback).map(({ texts }) => texts),
    );
  }

  return {
    all,
    textFor(key, locale) {
      if (latest?.locale !== locale) latest = { locale, serving: serving(locale) };
      return latest.serving.map((texts) => textAt(texts, key)).find(isString);
    },
  };
}

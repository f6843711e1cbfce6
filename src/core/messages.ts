import { isObject, isString } from './errors.js';
import type { Pass } from './pass.js';
import { settings } from './settings.js';
import { keywordOf } from './text.js';

type Values = Readonly<Record<string, unknown>>;

const ENGLISH = { label: 'Breadcrumb', home: 'Home', more: 'More pages' };

/** Fills each `{name}` that `values` has, and leaves other braces alone. */
export const interpolate = (text: string, values: Values): string =>
  text.replace(/\{([^{}]+)\}/g, (typed, name: string) => (values[name] ?? typed) as string);

const lookUp = (
  { locale, answers }: Pass,
  key: string,
  values: Values = {},
): string | undefined => {
  try {
    const text = settings.translate?.(key, values, locale);
    if (text && isString(text) && text !== key) return text;
  } catch (error) {
    answers.report(error);
  }
  for (const subtags = keywordOf(locale).split(/[-_]/, 8); subtags.length; subtags.pop()) {
    const wanted = subtags.join('-');
    for (const [tag, texts] of settings.messages) {
      const text =
        tag === wanted &&
        (texts[key] ??
          key.split('.').reduce<unknown>((at, name) => isObject(at) && at[name], texts));
      if (isString(text)) return interpolate(text, values);
    }
  }
  return undefined;
};

/** The text for one of the user's keys, if there is one. */
export const message = (pass: Pass, key: string, values?: Values): string | undefined =>
  lookUp(pass, settings.scope ? `${settings.scope}.${key}` : key, values);

export const builtIn = (pass: Pass, name: keyof typeof ENGLISH): string =>
  lookUp(pass, `bc.${name}`) || ENGLISH[name];

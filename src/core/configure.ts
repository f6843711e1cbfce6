import { check, checkNames, isFunction, isObject, isString } from './errors.js';
import { OPTION_NAMES, parseOption, type OptionName, type TrailOptions } from './options.js';
import { settings, updateTrails, type Messages, type Translate } from './settings.js';
import { keywordOf } from './text.js';

/** Each call adds to the earlier ones; `null` resets a setting. */
export interface Configuration {
  /** Used wherever a trail does not set the option itself. */
  defaults?: TrailOptions | null;
  /** Texts by locale. */
  messages?: Readonly<Record<string, Messages>> | null;
  /** Asked before `messages`. */
  translate?: Translate | null;
  /** Put before your keys, with a dot. */
  scope?: string | null;
}

/** Sets site-wide defaults and translations. Trails on the page follow at once. */
export const configure = (configuration: Configuration): void => {
  checkNames(configuration, ['defaults', 'messages', 'translate', 'scope'], 'setting');
  const { defaults = {}, messages = {}, translate, scope } = configuration;
  const next = {
    ...settings,
    ...configuration,
    defaults: { ...(defaults && settings.defaults) },
    messages: messages ? [...settings.messages] : [],
  };

  check(!translate || isFunction(translate), 'translate', 'a function');
  check(isString(scope ?? ''), 'scope', 'a string');
  checkNames(defaults ?? {}, OPTION_NAMES, 'default');
  for (const [name, value] of Object.entries(defaults ?? {}) as [OptionName, unknown][]) {
    (next.defaults[name] as unknown) = parseOption(name, value);
  }
  for (const [locale, texts] of Object.entries(messages ?? {})) {
    check(isObject(texts), 'messages', 'an object for each locale');
    next.messages.unshift([keywordOf(locale), texts]);
  }
  Object.assign(settings, next);
  updateTrails();
};

import type { Guess } from './crumb.js';
import { checkFunction, checkNames, checkObject, quote, wrongValue } from './errors.js';
import { isString, keysOf } from './guards.js';
import { normalizeLocale } from './locale.js';
import { OPTION_NAMES, setOption, type TrailOptions } from './options.js';
import { site, type Messages, type Navigate, type Settings, type Translate } from './settings.js';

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
  /** Edits the crumbs that `auto` guesses, wherever a trail has no `guess` of its own. */
  guess?: Guess | null;
  /** Gets each plain click on a crumb's link inside `base` that nothing else has taken. */
  navigate?: Navigate | null;
}

const WHERE = 'The call to configure()';
const FUNCTIONS = ['translate', 'guess', 'navigate'] as const;

function withDefaults(added: TrailOptions): TrailOptions {
  checkNames(added, OPTION_NAMES, WHERE, 'default');
  const defaults = { ...site.settings.defaults };
  for (const name of keysOf(added)) setOption(defaults, name, added[name], WHERE);
  return defaults;
}

function withMessages(added: Readonly<Record<string, Messages>>): Settings['messages'] {
  const messages = [...site.settings.messages];
  for (const [locale, texts] of Object.entries(added)) {
    checkObject(texts, WHERE, `for the locale ${quote(locale)} the messages`);
    messages.unshift({ locale: normalizeLocale(locale), texts });
  }
  return messages;
}

/** Sets site-wide defaults, translations and the router. Trails on the page follow at once. */
export function configure(configuration: Configuration): void {
  checkNames(configuration, ['defaults', 'messages', 'scope', ...FUNCTIONS], WHERE, 'setting');
  const { defaults = {}, messages = {}, scope } = configuration;
  for (const name of FUNCTIONS) checkFunction(configuration[name], WHERE, name);
  if (!isString(scope ?? '')) throw wrongValue(WHERE, 'scope', scope, 'a string');

  site.change({
    ...configuration,
    defaults: defaults ? withDefaults(defaults) : {},
    messages: messages ? withMessages(messages) : [],
  });
}

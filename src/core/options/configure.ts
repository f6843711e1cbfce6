import { catalogues } from '../messages/catalogues.js';
import {
  checkedSettings,
  CONFIGURE,
  LITE_SETTINGS,
  type LiteConfiguration,
} from './configure-lite.js';
import type { Guess } from '../crumb/types.js';
import { checkFunction, checkNames, checkObject, quote, wrongValue } from '../errors/errors.js';
import { isString } from '../guards.js';
import { normalizeLocale } from '../messages/locale.js';
import {
  changeSettings,
  site,
  type Catalogues,
  type Messages,
  type Translate,
} from './settings.js';

/** Each call adds to the earlier ones; `null` resets a setting. */
export interface Configuration extends LiteConfiguration {
  /** Texts by locale. */
  messages?: Readonly<Record<string, Messages>> | null;
  /** Asked before `messages`. */
  translate?: Translate | null;
  /** Put before your keys, with a dot. */
  scope?: string | null;
  /** Edits the crumbs that `auto` guesses, wherever a trail has no `guess` of its own. */
  guess?: Guess | null;
}

const FUNCTIONS = ['translate', 'guess'] as const;

function withMessages(added: Readonly<Record<string, Messages>>): Catalogues {
  const messages = [...(site.settings.messages?.all ?? [])];
  for (const [locale, texts] of Object.entries(added)) {
    checkObject(texts, CONFIGURE, `for the locale ${quote(locale)} the messages`);
    messages.unshift({ locale: normalizeLocale(locale), texts });
  }
  return catalogues(messages);
}

/** Sets site-wide defaults, translations and the router. Trails on the page follow at once. */
export function configure(configuration: Configuration): void {
  checkNames(
    configuration,
    [...LITE_SETTINGS, 'messages', 'scope', ...FUNCTIONS],
    CONFIGURE,
    'setting',
  );
  const { messages = {}, scope } = configuration;
  for (const name of FUNCTIONS) checkFunction(configuration[name], CONFIGURE, name);
  if (!isString(scope ?? '')) throw wrongValue(CONFIGURE, 'scope', scope, 'a string');

  changeSettings({
    ...configuration,
    ...checkedSettings(configuration),
    messages: messages ? withMessages(messages) : undefined,
  });
}

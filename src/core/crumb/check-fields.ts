import { parsePatterns } from '../address/patterns.js';
import { wrongValue } from '../errors/errors.js';
import { isFunction, isString } from '../guards.js';
import { parseMatch } from '../options/parsers.js';
import { site } from '../options/settings.js';
import { isHref } from './check.js';

// Every entry but lite imports this. Lite reports a rule or a wrong href when it meets one.

site.checkMore = (init, where) => {
  const { href, signal, match } = init;
  if (!isHref(href) && !isFunction(href))
    throw wrongValue(where, 'href', href, 'a string, a URL or a function');
  if (signal && !signal.addEventListener)
    throw wrongValue(where, 'signal', signal, 'an AbortSignal');
  for (const field of ['key', 'i18n', 'placeholder'] as const) {
    if (!isString(init[field] ?? '')) throw wrongValue(where, field, init[field], 'a string');
  }
  for (const field of ['only', 'except'] as const) {
    if (init[field] != null) parsePatterns(init[field], where, field);
  }
  if (match) init.match = parseMatch(match, where);
};

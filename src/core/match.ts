import { checkOneOf, isObject, isString } from './errors.js';
import { keywordOf } from './text.js';
import type { Match } from './types.js';
import { depthBelow, sameOrigin } from './urls.js';

/** Checks a rule and gives it in its plain spelling. */
export const parseMatch = (value: unknown): Match => {
  if (value instanceof RegExp || (isObject(value) && isObject(value.query))) return value as Match;
  const word = keywordOf(value);
  if (word[0] === '?') return String(value).trim() as Match;
  return checkOneOf(word, ['inclusive', 'exclusive', 'exact', 'force', 'none'], 'match') as Match;
};

const hasQuery = (url: URL, query: unknown): boolean =>
  [...new URLSearchParams(query as string)].every(([name, value]) =>
    url.searchParams.getAll(name).includes(value),
  );

/** Whether a crumb that links to `target` is current on `page` under `rule`. */
export const matches = (rule: Match, target: URL | undefined, page: URL): boolean => {
  if (rule === 'force') return true;
  // Unlike `test`, `search` ignores the state that a global RegExp keeps.
  if (rule instanceof RegExp) return (page.pathname + page.search).search(rule) >= 0;
  if (rule === 'none' || !target || !sameOrigin(target, page)) return false;

  const depth = depthBelow(target.pathname, page.pathname);
  return (
    (rule === 'inclusive' && target.pathname !== '/' ? depth >= 0 : !depth) &&
    hasQuery(page, target.search) &&
    hasQuery(page, isString(rule) ? (rule[0] === '?' ? rule : '') : rule.query) &&
    (rule !== 'exact' || hasQuery(target, page.search))
  );
};

import {
  filterAddress,
  filterQuery,
  isSecret,
  wordsOf,
  type ParameterTest,
} from '../../core/address/secrets.js';
import { cameFromOutside } from './arrival.js';

const TRACKING =
  /^(utm|mtm|hsa|gad) |^mc [ce]id$|^pk (campaign|kwd|keyword|source|medium|content|cid)$|^(ga|gl|hsenc|hsmi|[gd]clid|[gw]braid|(fb|ms|tt|tw|y)cl[ik]+d|igshid|srsltid|mkt tok|li fat id)$/;

/** A link with such a parameter does something each time that it is followed. */
const ACTION =
  /^(add|remove|removed|delete|del|destroy|buy|cancel|undo|empty|toggle|vote|upvote|(un)?subscribe|log ?(out|off)|sign ?out|confirm|approve|apply coupon|order again|download|export)( |$)/;
const NAMES_AN_ACTION = /^(action|act|do|cmd|op|task|method)$/;

/** A filter on one site, and a credential on another. */
const DOUBTFUL = /^(code|key|session|ticket|auth)$/;

/** Whether a value has a long run that reads like no word, date or slug. */
const looksRandom = (value: string): boolean =>
  value
    .split(/[\s,]/)
    .some(
      (run) =>
        run.length >= 16 &&
        (/[a-z\d]{20}/i.test(run) || run.split(/\d[a-zA-Z]|[a-zA-Z]\d|[a-z][A-Z]/).length > 4),
    );

/** Whether a parameter may be stored, as far as it tells by itself. */
const isHarmless: ParameterTest = (name, value) => {
  const words = wordsOf(name);
  const isAction = ACTION.test(NAMES_AN_ACTION.test(words) ? wordsOf(value) : words);
  return !isSecret(name, value) && !TRACKING.test(words) && !isAction;
};

export const harmlessAddress = (address: string): string => filterAddress(address, isHarmless);

/**
 * The test for the parameters of the visitor's own address. No list of names knows every secret, but
 * most come in a link from an e-mail or a sign-in service. What `stored` has, has passed before.
 */
export function isVisitorsOwn(address: string, stored = ''): ParameterTest {
  const all = new URLSearchParams(address.replace(/^[^?]*/, ''));
  // Alone they are ordinary filters. Together they are the answer to a sign-in.
  const isSignIn =
    all.has('code') && ['state', 'scope', 'session_state'].some((one) => all.has(one));
  return (name, value) => {
    if (!isHarmless(name, value) || (isSignIn && /^(code|state|session_state)$/.test(name)))
      return false;
    const [isDoubtful, isRandom] = [DOUBTFUL.test(wordsOf(name)), looksRandom(value)];
    if (isDoubtful && (isRandom || (name === 'code' && /^\d{6,}$/.test(value)))) return false;
    const hasPassed = !!filterQuery(stored, (...pair) => pair.join() === [name, value].join());
    return !(isDoubtful || isRandom) || hasPassed || !cameFromOutside(name, value);
  };
}

import { closest } from 'fastest-levenshtein';
import { quote, wrongValue } from '../../core/errors/errors.js';

/** For a name that is none of the `valid` ones. `kind` is what they name, such as "key". */
export const unknownName = (
  where: string,
  kind: string,
  name: string,
  valid: readonly string[],
): TypeError =>
  wrongValue(
    where,
    `the unknown ${kind}`,
    name,
    `${quote(closest(name.toLowerCase(), valid))}, if you mean that, or take it out`,
  );

import { isArray, isFunction, isObject, isString } from '../guards.js';

export const MAX_CRUMBS = 1000;
export const MAX_LABEL_LENGTH = 10_000;
const MAX_QUOTED_LENGTH = 80;
const MAX_PROBLEMS = 10;
const PREFIX = 'bc-trail: ';

export type ErrorHandler = (error: unknown) => void;

export const mistake = (sentence: string): TypeError => new TypeError(PREFIX + sentence);

export const overLimit = (sentence: string): RangeError => new RangeError(PREFIX + sentence);

export const failure = (sentence: string, cause: unknown): Error =>
  new Error(PREFIX + sentence, { cause });

export const asError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown));

/** An error's message, to go inside another. */
export const reasonOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(PREFIX, '');

/** Names a value in a message, without copying a huge one into it. */
export function quote(value: unknown): string {
  if (isString(value)) return `"${value.slice(0, MAX_QUOTED_LENGTH)}"`;
  if (isArray(value)) return '[...]';
  if (isFunction(value)) return '() => {}';
  return isObject(value) ? '{...}' : String(value);
}

/** The usual sentence: where, what was given, and what to write. */
export const wrongValue = (
  where: string,
  field: string,
  value: unknown,
  wanted: string,
): TypeError => mistake(`${where} has ${field} ${quote(value)}. Write ${wanted}.`);

export const unusableHref = (where: string, href: unknown): TypeError =>
  wrongValue(where, 'href', href, 'the address of a page, such as "/a"');

export const tooManyCrumbs = (where = 'The trail'): RangeError =>
  overLimit(`${where} has more than ${MAX_CRUMBS} crumbs. Give it fewer.`);

export const labelTooLong = (where: string): RangeError =>
  overLimit(`${where} has a label of more than ${MAX_LABEL_LENGTH} characters. Shorten it.`);

/** One slip may recur in thousands of entries. Past a few, only the first is named. */
export const fewOf = (problems: readonly unknown[]): readonly unknown[] =>
  problems.length > MAX_PROBLEMS
    ? [
        failure(
          `${reasonOf(problems[0])} There are ${problems.length - 1} more mistakes in it.`,
          problems[0],
        ),
      ]
    : problems;

export function checkObject(
  value: unknown,
  where: string,
  field: string,
): asserts value is Record<string, unknown> {
  if (!isObject(value)) throw wrongValue(where, field, value, 'an object');
}

export function checkFunction(value: unknown, where: string, field: string): void {
  if (value && !isFunction(value)) throw wrongValue(where, field, value, 'a function');
}

/** Refuses a misspelt name, which would otherwise do nothing. */
export function checkNames(
  given: unknown,
  valid: readonly string[],
  where: string,
  kind = 'option',
): void {
  checkObject(given, where, `${kind}s`);
  for (const name in given) {
    if (!valid.includes(name))
      throw wrongValue(where, `the unknown ${kind}`, name, `one of ${valid.join(', ')}`);
  }
}

/** Gives what `run` gives. If it throws, reports that and gives nothing. */
export function attempt<T>(run: () => T, report: ErrorHandler): T | undefined {
  try {
    return run();
  } catch (error) {
    report(error);
    return undefined;
  }
}

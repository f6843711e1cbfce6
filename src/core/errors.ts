export const MAX_CRUMBS = 1000;
export const MAX_LABEL_LENGTH = 10_000;

export const mustBe = (name: string, wanted: string): TypeError =>
  new TypeError(`bc-trail: ${name} must be ${wanted}`);

export const check: (ok: unknown, name: string, wanted: string) => asserts ok = (
  ok,
  name,
  wanted,
) => {
  if (!ok) throw mustBe(name, wanted);
};

export const tooMany = (what = 'crumbs', limit = MAX_CRUMBS): RangeError =>
  new RangeError(`bc-trail: more than ${limit} ${what}`);

/** Names a bad value in a message without copying a huge one into it. */
export const quote = (value: unknown): string => `"${String(value).slice(0, 80)}"`;

export const checkOneOf = (value: string, valid: readonly string[], name: string): string => {
  if (!valid.includes(value)) throw mustBe(`${name} ${quote(value)}`, `one of ${valid.join(', ')}`);
  return value;
};

export const checkNames = (given: unknown, valid: readonly string[], what: string): void => {
  check(isObject(given), `${what}s`, 'an object');
  for (const name in given) checkOneOf(name, valid, what);
};

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isFunction = (value: unknown): value is (...args: never[]) => unknown =>
  typeof value === 'function';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object';

export const isString = (value: unknown): value is string => typeof value === 'string';

export const isFunction = (value: unknown): value is (...args: never[]) => unknown =>
  typeof value === 'function';

export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object';

export const isArray = (value: unknown): value is readonly unknown[] => Array.isArray(value);

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && Symbol.iterator in value;

export const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  isObject(value) && isFunction(value.then);

/** One value or several, as a list. */
export const listOf = <T>(value: T | readonly T[]): readonly T[] =>
  isArray(value) ? value : [value];

/** `Object.keys`, for an object that has no keys beyond those of its type. */
export const keysOf = <T extends object>(object: T): (keyof T & string)[] =>
  Object.keys(object) as (keyof T & string)[];

export const isSameList = <T>(
  a: readonly T[],
  b: readonly T[],
  isSame: (a: T, b: T) => boolean = Object.is,
): boolean => a.length === b.length && a.every((value, i) => isSame(value, b[i] as T));

/** A server's stand-in for the DOM, such as Lit's, has a document but no window for it. */
export const IN_BROWSER = !!globalThis.document?.defaultView;

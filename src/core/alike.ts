import { isArray, isFunction, isObject } from './guards.js';

/** Two values that hold more than this count as different, so that comparing them takes bounded time. */
const MAX_VALUES = 50_000;

function read(object: Record<string, unknown>, key: string): unknown {
  try {
    return object[key];
  } catch {
    return undefined;
  }
}

/** What an object holds, as fields. Nothing if it does not tell, as a Node or a Promise. */
function fieldsOf(value: Record<string, unknown>): object | undefined {
  if ('nodeType' in value) return undefined;
  if (value instanceof Map || value instanceof Set)
    return value.size > MAX_VALUES ? undefined : [...value];
  if (value instanceof Date || value instanceof URL || value instanceof RegExp)
    return [String(value), Number(value)];
  const isPlain = isArray(value) || (value.constructor ?? Object) === Object;
  if (isPlain || Object.keys(value).length) return value;
  return isFunction(value.toJSON) ? [value.toJSON()] : undefined;
}

/** Whether two values hold the same, at any depth. Any function is like any other. */
export function isAlike(a: unknown, b: unknown): boolean {
  const pairs = [[a, b]];
  /** So that a cycle is followed once. */
  const seen = new Map<object, object>();
  let count = 0;
  for (let pair; (pair = pairs.pop());) {
    const [one, other] = pair;
    if (Object.is(one, other) || (isFunction(one) && isFunction(other))) continue;
    if (!isObject(one) || !isObject(other)) return false;
    if (seen.get(one) === other) continue;
    seen.set(one, other);

    const [fields, otherFields] = [fieldsOf(one), fieldsOf(other)];
    if (!isObject(fields) || !isObject(otherFields)) return false;
    const keys = Object.keys(fields);
    count += keys.length;
    if (count > MAX_VALUES || keys.length !== Object.keys(otherFields).length) return false;
    for (const key of keys) pairs.push([read(fields, key), read(otherFields, key)]);
  }
  return true;
}

/** A copy is cut off after this many values. What lies beyond is the original's own object. */
const MAX_COPIED = 10_000;

/** What a value holds now, for `isAlike` to compare with a copy that is made after it has been edited. */
export function copyOf(value: unknown): unknown {
  const root = { value };
  const holders: Record<string, unknown>[] = [root];
  const copies = new Map<unknown, object>();
  let count = 0;
  for (const holder of holders)
    for (const [key, original] of Object.entries(holder)) {
      const fields =
        isObject(original) && !copies.has(original) && count < MAX_COPIED && fieldsOf(original);
      const keys = isObject(fields) && Object.keys(fields);
      if (keys && (count += keys.length) < MAX_COPIED) {
        holders.push(Object.fromEntries(keys.map((one) => [one, read(fields, one)])));
        copies.set(original, holders.at(-1)!);
      }
      holder[key] = copies.get(original) ?? original;
    }
  return root.value;
}

import { isArray, isFunction, isObject } from './guards.js';

/** Deep enough for a crumb's `data`. What lies deeper, as in a cycle, counts as alike. */
const MAX_DEPTH = 6;

/** Whether two values hold the same. Any function will do, but a Node or Map must be identical. */
export function isAlike(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
  if (Object.is(a, b) || !depth) return true;
  if (!isObject(a) || !isObject(b) || 'nodeType' in a) return isFunction(a) && isFunction(b);
  // From the end, since that is where trails differ.
  const keys = Object.keys(a).reverse();
  if (keys.length !== Object.keys(b).length) return false;
  if (keys.length || isArray(a) || a.constructor === Object)
    return keys.every((key) => isAlike(a[key], b[key], depth - 1));
  // What it holds is in no field. A Date or URL can tell it.
  return 'toJSON' in a && JSON.stringify(a) === JSON.stringify(b);
}

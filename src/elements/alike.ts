import { isFunction, isObject } from '../core/guards.js';

/** Deep enough for a crumb's `data`. What lies deeper, as in a cycle, counts as alike. */
const MAX_DEPTH = 6;

/** Whether two values have the same fields. Nodes must be identical, but any function will do. */
export function isAlike(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
  if (Object.is(a, b) || !depth) return true;
  if (!isObject(a) || !isObject(b) || 'nodeType' in a) return isFunction(a) && isFunction(b);
  // From the end, since that is where trails differ.
  const keys = Object.keys(a).reverse();
  return (
    keys.length === Object.keys(b).length && keys.every((key) => isAlike(a[key], b[key], depth - 1))
  );
}

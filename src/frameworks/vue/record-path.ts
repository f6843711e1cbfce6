import type { RouteLocationResolved, RouteRecordNormalized } from 'vue-router';
import { listOf } from '../../core/guards.js';
import { pathsTo } from '../model/route.js';

export type Location = Pick<RouteLocationResolved, 'path' | 'fullPath' | 'params' | 'matched'>;

/** The parts of a record's path, each with its own expression cut down to `(.*)` or `()`. */
const partsOf = ({ path }: RouteRecordNormalized): string[] =>
  path
    .replace(/\((?:\\.|[^)])*\)/g, (expression) =>
      /^\(\.[*+]\)$/.test(expression) ? '(.*)' : '()',
    )
    .split('/')
    .filter(Boolean);

function pathAfter(parts: readonly string[], { path, params }: Location): string {
  const lengths = parts.map((part) => {
    const name = /^:(\w+)(\(\.\*\)[?*+]?|(\(\))?[?*+])$/.exec(part)?.[1];
    if (!name) return 1;
    const value = params[name] ?? [];
    return (part.includes('(.*)') ? listOf(value).join('/').split('/') : listOf(value)).filter(
      Boolean,
    ).length;
  });
  return pathsTo(path)[lengths.reduce((sum, length) => sum + length, 0)] ?? path;
}

/** How much of a location's path one of its records covers. */
export const pathOfRecord = (record: RouteRecordNormalized, location: Location): string =>
  pathAfter(partsOf(record), location);

/** Where a record starts to take any path, if it does. */
export function catchAllOf(record: RouteRecordNormalized, location: Location): string | undefined {
  const parts = partsOf(record);
  const isCatchAll = /^:\w+(\(\.\*\)[?*+]?|[*+])$/.test(parts.at(-1) ?? '');
  return isCatchAll ? pathAfter(parts.slice(0, -1), location) : undefined;
}

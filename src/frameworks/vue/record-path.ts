import type { RouteLocationResolved, RouteRecordNormalized } from 'vue-router';
import { splitPath } from '../../core/address/address.js';
import { listOf } from '../../core/guards.js';
import { pathsTo } from '../model/route.js';

export type Location = Pick<RouteLocationResolved, 'path' | 'fullPath' | 'params' | 'matched'>;

const PARAMETER = /:(\w+)(\((?:\\.|[^)])*\))?[?*+]?/g;
const CATCH_ALL = /\/:\w+(\(\.[*+]\)[?*+]?|[*+])$/;

/** A path of the routes, with the location's values. Only a parameter with an expression can hold a slash. */
const fill = (pattern: string, { params }: Location): string =>
  pattern.replace(PARAMETER, (_, name: string, expression?: string) =>
    listOf(params[name] ?? [])
      .flatMap((value) => (/\.[*+]|(?<!\^)\//.test(expression ?? '') ? value.split('/') : value))
      .map(encodeURIComponent)
      .join('/'),
  );

/** The start of the location's own path, so that both are spelt alike. */
const pathAfter = (pattern: string, location: Location): string =>
  pathsTo(location.path)[splitPath(fill(pattern, location)).length] ?? location.path;

/** The address of one of a location's records. A child with an absolute path leads away from its parent's. */
export function pathOfRecord({ path }: RouteRecordNormalized, location: Location): string {
  const isOnTheWay = `${location.matched.at(-1)?.path}/`.startsWith(`${path.replace(/\/$/, '')}/`);
  return isOnTheWay ? pathAfter(path, location) : fill(path, location);
}

/** Where a record starts to take any path, if it does. */
export const catchAllOf = (
  { path }: RouteRecordNormalized,
  location: Location,
): string | undefined =>
  CATCH_ALL.test(path) ? pathAfter(path.replace(CATCH_ALL, ''), location) : undefined;

import type { ActivatedRouteSnapshot, Route as AngularRoute, Router } from '@angular/router';
import { segmentNames } from '../../core/address/address.js';
import { isFunction } from '../../core/guards.js';
import { readRouteTable, type Match } from '../model/route-table.js';
import { localeIn, pathsTo, type Route } from '../model/route.js';

const isPrimary = ({ outlet = 'primary' }: { outlet?: string }): boolean => outlet === 'primary';

/** The routes of the primary outlet. Other outlets are no part of the trail. */
function activeRoutes(route: ActivatedRouteSnapshot): ActivatedRouteSnapshot[] {
  const child = route.children.find(isPrimary);
  return child ? [child, ...activeRoutes(child)] : [];
}

const pathOf = (routes: readonly ActivatedRouteSnapshot[]): string =>
  `/${routes.flatMap(({ url }) => url).join('/')}`;

/** It reads `routeConfig`, since a child inherits its parent's `data`. */
function toMatch(route: ActivatedRouteSnapshot, i: number, all: ActivatedRouteSnapshot[]): Match {
  const { path, resolve = {}, data = {} } = route.routeConfig ?? {};
  const crumb: unknown = 'crumb' in resolve ? route.data.crumb : data.crumb;
  return {
    path: pathOf(all.slice(0, i + 1)),
    crumb,
    args: [route.data],
    inputs: [route.data],
    isFetched: 'crumb' in resolve || isFunction(crumb),
    catchAllAt: path === '**' ? pathOf(all.slice(0, i)) : undefined,
    loadsData: Object.keys(resolve).length > 0,
  };
}

/** Angular matches a path only by going there, so this follows its rules for the plain cases. */
function matchIn(routes: readonly AngularRoute[], path: string, depth = 0): Match[] | undefined {
  const rest = segmentNames(path).slice(depth);
  const paths = pathsTo(path);
  for (const route of routes.filter(isPrimary)) {
    if (route.path === undefined) return undefined;
    if (route.path === '**') return [{ path, crumb: undefined, catchAllAt: paths[depth] }];
    const parts = route.path.split('/').filter(Boolean);
    const isWhole = parts.length === rest.length;
    const fits = parts.every((part, i) => rest[i] && (part.startsWith(':') || part === rest[i]));
    if (!fits || (route.pathMatch === 'full' && !isWhole)) continue;

    const crumb: unknown = route.data?.crumb;
    const own = {
      path: paths[depth + parts.length]!,
      crumb: isFunction(crumb) ? undefined : crumb,
    };
    const { children = (route as { _loadedRoutes?: AngularRoute[] })._loadedRoutes } = route;
    if (!children && route.loadChildren) return undefined;
    const below = matchIn(children ?? [], path, depth + parts.length);
    if (below?.length !== 0) return below && [own, ...below];
    if (isWhole && (route.component || route.loadComponent || route.redirectTo !== undefined))
      return [own];
  }
  return [];
}

/** Where Angular's router is. */
export function routeOf(router: Router): Omit<Route, 'root'> {
  const routes = activeRoutes(router.routerState.snapshot.root);
  const path = pathOf(routes);
  const table = readRouteTable(path, routes.map(toMatch), (one) => matchIn(router.config, one));
  return {
    ...table,
    // The root of an app may have no route of its own.
    isMissing: table.isMissing && routes.length > 0,
    path: path + (/\?[^#]*/.exec(router.url)?.[0] ?? ''),
    locale: localeIn(routes[0]?.params ?? {}, path),
    navigate: (to) => router.navigateByUrl(to),
  };
}

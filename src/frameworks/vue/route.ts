import {
  createRouterMatcher,
  START_LOCATION,
  type RouteLocationResolved,
  type Router,
} from 'vue-router';
import { isFunction } from '../../core/guards.js';
import { readRouteTable, type Match } from '../model/route-table.js';
import {
  isDevelopment,
  localeIn,
  queryInputs,
  type LateCrumb,
  type Route,
} from '../model/route.js';
import { catchAllOf, pathOfRecord, type Location } from './record-path.js';

/** A route's `meta.crumb`. A function gets the route of its crumb, and may be async. */
export type MetaCrumb = LateCrumb | ((route: RouteLocationResolved) => LateCrumb);

const matchers = new WeakMap<Router, { paths: string; has: (path: string) => boolean }>();

/** Tells which paths have a route. It asks a copy of the routes, since `router.resolve` warns of a path that has none. */
function routeTestOf(router: Router): (path: string) => boolean {
  const routes = router
    .getRoutes()
    .filter(({ components, redirect }) => components ?? redirect)
    .map((record) => ({ path: record.path, component: {} }));
  const paths = routes.map((route) => route.path).join();
  if (matchers.get(router)?.paths !== paths) {
    const matcher = createRouterMatcher(routes, { ...router.options });
    const has = (one: string): boolean =>
      matcher.resolve({ path: one }, START_LOCATION).matched.length > 0;
    matchers.set(router, { paths, has });
  }
  return matchers.get(router)!.has;
}

const matchesOf = (location: Location, loadsData: boolean): Match[] =>
  location.matched.map((record) => ({
    path: pathOfRecord(record, location),
    crumb: record.meta.crumb,
    args: [location],
    inputs: queryInputs(record.path, location.fullPath, pathOfRecord(record, location)),
    isFetched: isFunction(record.meta.crumb),
    catchAllAt: catchAllOf(record, location),
    // A page for missing addresses takes any text. `/:chapters+` is a route like others.
    loadsData: loadsData || /:\w+\+$/.test(record.path),
  }));

/** Where Vue Router is. `loadsData` says that a catch-all serves real pages. */
export function routeOf(router: Router, location: Location, loadsData: boolean): Route {
  const { path, fullPath, params } = location;
  const hasRoute = routeTestOf(router);
  const table = readRouteTable(path, matchesOf(location, loadsData), (one) =>
    hasRoute(one) ? matchesOf(router.resolve(one), loadsData) : [],
  );
  return {
    ...table,
    path: fullPath.replace(/#.*/, ''),
    root: router.options.history.createHref('/'),
    locale: localeIn(params, path),
    isDevelopment: isDevelopment(),
    navigate: (to) => router.push(to),
  };
}

import { useContext, useRef } from 'react';
import {
  isRouteErrorResponse,
  matchRoutes,
  UNSAFE_DataRouterContext as DataRouterContext,
  UNSAFE_FrameworkContext as FrameworkContext,
  useHref,
  useLocation,
  useMatches,
  useNavigate,
  useParams,
  type DataRouter,
  type RouteObject,
} from 'react-router';
import { isFunction, isObject } from '../../core/guards.js';
import { readRouteTable, type Match } from '../model/route-table.js';
import { isDevelopment, localeIn, type Route } from '../model/route.js';

type RouteMatch = NonNullable<ReturnType<typeof matchRoutes<RouteObject>>>[number];

const crumbOf = (handle: unknown): unknown => (isObject(handle) ? handle.crumb : undefined);

/** An app whose one route is `*` has its own `<Routes>` in that. */
const isOnlyRoute = ([first, ...others]: readonly RouteObject[]): boolean =>
  !others.length && (!first?.children?.length || isOnlyRoute(first.children));

/** A route that only groups others has nothing to show. */
const showsPage = ({ children, element, Component, lazy, loader }: RouteObject): boolean =>
  !children?.length || !!(element ?? Component ?? lazy ?? loader);

/** What the loaders of the page on screen have thrown. The router's own state runs ahead of that page. */
function useErrors({ state }: DataRouter): unknown[] {
  const errors = useRef<unknown[]>([]);
  if (useLocation().key === state.location.key) errors.current = Object.values(state.errors ?? {});
  return errors.current;
}

function useRouteTable(router: DataRouter, pathname: string): Partial<Route> {
  const loaded = useMatches();
  const manifest = useContext(FrameworkContext)?.manifest;
  const errors = useErrors(router);

  const toMatch = ({ route, pathname: path, pathnameBase }: RouteMatch): Match => ({
    path,
    crumb: undefined,
    catchAllAt: route.path?.endsWith('*') ? pathnameBase : undefined,
    loadsData: loads(route) || isOnlyRoute(router.routes),
  });
  function loads({ id = '', loader }: RouteObject): boolean {
    // In the framework's browser every route has a loader.
    const built = manifest?.routes[id];
    return built ? built.hasLoader || built.hasClientLoader : !!loader;
  }

  const active = (matchRoutes(router.routes, pathname) ?? []).map((match): Match => {
    const found = loaded.find(({ id }) => id === match.route.id);
    // Before React Router 7.8, its name is `data`.
    const { data, loaderData = data } = (found ?? {}) as Record<string, unknown>;
    const crumb = crumbOf(found?.handle);
    if (!isFunction(crumb)) return { ...toMatch(match), crumb };
    // A loader that has failed gives nothing to name a crumb from.
    if (errors.length && loaderData === undefined)
      return { ...toMatch(match), crumb: { provisional: true }, isFetched: true };
    const args = [loaderData];
    return { ...toMatch(match), crumb, args, inputs: args, isFetched: true };
  });
  const table = readRouteTable(pathname, active, (path) => {
    const matches = matchRoutes(router.routes, path) ?? [];
    if (!matches.length || !showsPage(matches.at(-1)!.route)) return [];
    return matches.map((match) => {
      // The framework's browser has the handles of visited routes only, where its server has them all.
      const crumb = manifest ? undefined : crumbOf(match.route.handle);
      // This route's loader has not run.
      const needsData = isFunction(crumb) && (crumb.length > 0 || !!match.route.loader);
      return { ...toMatch(match), crumb: needsData ? undefined : crumb };
    });
  });
  const is404 = errors.some((error) => isRouteErrorResponse(error) && error.status === 404);
  return { ...table, isMissing: table.isMissing || is404, hasFailed: errors.length > 0 };
}

/** Where React Router is. Without a data router it has no table to ask, and tells only the address. */
export function useRouterRoute(): Route {
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  // A component stays under one router, so the hooks are the same in each render.
  const router = useContext(DataRouterContext)?.router;
  return {
    path: pathname + search,
    root: useHref('/'),
    locale: localeIn(useParams<string>(), pathname),
    isDevelopment: isDevelopment(),
    navigate: (path) => navigate(path),
    ...(router && useRouteTable(router, pathname)),
  };
}

import { useContext } from 'react';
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
import { localeIn, type Route } from '../model/route.js';

type RouteMatch = NonNullable<ReturnType<typeof matchRoutes<RouteObject>>>[number];

const crumbOf = (handle: unknown): unknown => (isObject(handle) ? handle.crumb : undefined);

const toMatch = ({ route, pathname, pathnameBase }: RouteMatch): Match => ({
  path: pathname,
  crumb: undefined,
  catchAllAt: route.path?.endsWith('*') ? pathnameBase : undefined,
  loadsData: !!route.loader,
});

/** A route that only groups others has nothing to show. */
const showsPage = ({ children, element, Component, lazy, loader }: RouteObject): boolean =>
  !children?.length || !!(element ?? Component ?? lazy ?? loader);

function useRouteTable(router: DataRouter, pathname: string): Partial<Route> {
  const loaded = useMatches();
  // The framework's browser has the handles of visited routes only, where its server has them all.
  const knowsAllHandles = !useContext(FrameworkContext);
  const errors = Object.values(router.state.errors ?? {});

  const active = (matchRoutes(router.routes, pathname) ?? []).map((match): Match => {
    const { handle, loaderData } = loaded.find(({ id }) => id === match.route.id) ?? {};
    const crumb = crumbOf(handle);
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
      const crumb = knowsAllHandles ? crumbOf(match.route.handle) : undefined;
      return { ...toMatch(match), crumb: isFunction(crumb) ? undefined : crumb };
    });
  });
  const is404 = errors.some((error) => isRouteErrorResponse(error) && error.status === 404);
  return { ...table, isMissing: table.isMissing || is404 };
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
    navigate: (path) => navigate(path),
    ...(router && useRouteTable(router, pathname)),
  };
}

import type { MaybeRefOrGetter } from 'vue';
import { RouterLink, START_LOCATION, useRoute, useRouter } from 'vue-router';
import type { CrumbOptions } from '../model/props.js';
import { routeOf } from './route.js';
import { defineBreadcrumbs, useCrumbsFrom, type CrumbRefs, type RouteSource } from './trail.js';
import { addNaming, namedByComponents, type CrumbSource } from './use-crumb.js';

function useSource(): RouteSource {
  const router = useRouter();
  const isStarting = (): boolean => router.currentRoute.value === START_LOCATION;
  return {
    link: RouterLink,
    items: () => (isStarting() ? [] : undefined),
    route() {
      const named = namedByComponents(router);
      const location = router.currentRoute.value;
      const isNamed = named.some(({ path }) => path === location.path);
      const route = routeOf(router, location, isNamed);
      return { ...route, declarations: [...(route.declarations ?? []), ...named] };
    },
  };
}

/** A trail that takes its route, its names and its links from Vue Router. It needs no props. */
export const Breadcrumbs = /* @__PURE__ */ defineBreadcrumbs(useSource);

/** The route's crumbs and their JSON-LD, for your own markup. */
export const useBreadcrumbs = (options?: MaybeRefOrGetter<CrumbOptions>): CrumbRefs =>
  useCrumbsFrom(useSource, options);

/** Names the crumb of the route that this component shows. While it is `undefined`, the name is on its way. */
export function useCrumb(crumb: CrumbSource): void {
  addNaming(useRouter(), useRoute(), crumb);
}

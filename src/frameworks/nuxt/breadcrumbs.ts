import { NuxtLink } from '#components';
// Not from `#app`, which would bring `useFetch` and its client into an app that has no use for them.
import {
  useError,
  useHead,
  useNuxtApp,
  useRequestURL,
  useRoute,
  useRouter,
  useState,
} from '#imports';
import { onMounted, onServerPrefetch, shallowRef, toValue, watch } from 'vue';
import { isSameList } from '../../core/guards.js';
import type { TrailMarkup } from '../model/markup.js';
import type { Declaration, Route } from '../model/route.js';
import { routeOf } from '../vue/route.js';
import { defineBreadcrumbs, type BreadcrumbsComponent } from '../vue/trail.js';
import { addNaming, namedByComponents, type CrumbSource } from '../vue/use-crumb.js';
import { answer, waitForPages } from './server-names.js';

/** What the server has found for the first page, so that hydration gives the same trail. */
interface Served {
  origin?: string;
  path?: string;
  names?: Declaration[];
  /** Those from `useCrumb`. */
  pageNames?: Declaration[];
}

/** A trail that takes its route, its names and its links from Nuxt. It needs no props. */
export const Breadcrumbs: BreadcrumbsComponent = defineBreadcrumbs((props) => {
  const [app, router, location, error] = [useNuxtApp(), useRouter(), useRoute(), useError()];
  const served = useState<Served>('bc-trail', () => ({
    origin: import.meta.prerender ? undefined : useRequestURL().origin,
  }));
  // Nuxt says by an error that a page is missing, so a catch-all serves real ones.
  const readRoute = (): Route => routeOf(router, location, true);
  const isLive = shallowRef(!import.meta.server && !app.isHydrating);
  onMounted(() => (isLive.value = true));

  // On a later visit to the first page, its names may have changed.
  watch(
    () => location.path,
    () => (served.value.path = undefined),
  );

  // The server's word holds only until a page says something new, as it does at a sign-out.
  onMounted(() => {
    const said = (): unknown[] => namedByComponents(router).map(({ crumb }) => crumb);
    const first = said();
    watch(
      () => isSameList(first, said()),
      () => (served.value.pageNames = []),
      { once: true },
    );
  });

  let rendered: TrailMarkup | undefined;
  if (import.meta.server) {
    useHead({ title: () => rendered?.guessedTitle }, { tagPriority: 'low' });
    useHead({ title: () => rendered?.title });
    onServerPrefetch(async () => {
      const request = {
        ...props.context,
        url: location.fullPath,
        locale: props.lang ?? route().locale,
      };
      const fetched = readRoute().declarations?.filter(({ isFetched }) => isFetched) ?? [];
      const answering = error.value ? [] : fetched.map((one) => answer(app, one, request));
      if (!error.value) await app.runWithContext(() => waitForPages(app, router));
      const naming = namedByComponents(router).map((one) => answer(app, one, request));
      const [names, pageNames] = await Promise.all(
        [answering, naming].map((all) => Promise.all(all)),
      );
      Object.assign(served.value, { path: location.path, names, pageNames });
    });
  }

  function route(): Route {
    const { declarations = [], isMissing, locale, ...rest } = readRoute();
    const { origin, path, names = [], pageNames = [] } = served.value;
    const fromRoutes =
      path === location.path
        ? [...declarations.filter(({ isFetched }) => !isFetched), ...names, ...pageNames]
        : declarations;
    return {
      ...rest,
      origin,
      locale: toValue(app.$i18n?.locale) ?? locale,
      isMissing: isMissing || (error.value?.status ?? error.value?.statusCode) === 404,
      declarations: [...fromRoutes, ...(isLive.value ? namedByComponents(router) : [])],
    };
  }

  return { link: NuxtLink, route, onRender: (markup) => (rendered = markup) };
});

/** Names the crumb of this page, in the server's HTML too. While it is `undefined`, the name is on its way. */
export function useCrumb(crumb: CrumbSource): void {
  addNaming(useRouter(), useRoute(), crumb);
}

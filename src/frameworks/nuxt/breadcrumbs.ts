import { NuxtLink } from '#components';
// Not from `#app`, which would bring `useFetch` and its client into an app that has no use for them.
import {
  useError,
  useHead,
  useNuxtApp,
  useRequestURL,
  useRoute,
  useRouter,
  useRuntimeConfig,
  useState,
} from '#imports';
import {
  onMounted,
  onServerPrefetch,
  shallowRef,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue';
import { isSameList } from '../../core/guards.js';
import type { TrailMarkup } from '../model/markup.js';
import type { CrumbOptions } from '../model/props.js';
import { localePrefix, type Declaration, type Route } from '../model/route.js';
import { routeOf } from '../vue/route.js';
import {
  defineBreadcrumbs,
  useCrumbsFrom,
  type BreadcrumbsComponent,
  type BreadcrumbsProps,
  type CrumbRefs,
  type RouteSource,
} from '../vue/trail.js';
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

function useSource(props: () => BreadcrumbsProps): RouteSource {
  const [app, router, location, error] = [useNuxtApp(), useRouter(), useRoute(), useError()];
  const served = useState<Served>('bc-trail', () => ({
    origin: import.meta.prerender ? undefined : useRequestURL().origin,
  }));
  const root = useRuntimeConfig().app.baseURL;
  // Nuxt says by an error that a page is missing, so a catch-all serves real ones.
  // An app without `pages/` has only a stand-in for the router.
  const readRoute = (): Route =>
    router.options.history ? routeOf(router, location, true) : { path: location.fullPath, root };
  // The error page stays on screen after its error has been cleared, until the next page is ready.
  let shownError = error.value;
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
        ...props().context,
        url: location.fullPath,
        locale: props().lang ?? route().locale,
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

  /** The app's language changes before its page does. */
  function languageAt(path: string): string | undefined {
    const codes = [toValue(app.$i18n?.locale), ...(toValue(app.$i18n?.localeCodes) ?? [])];
    return codes.find((code) => code && localePrefix(path, code)) ?? codes[0];
  }

  function route(): Route {
    shownError = error.value ?? shownError;
    const { declarations = [], isMissing, locale, ...rest } = readRoute();
    const { origin, path, names = [], pageNames = [] } = served.value;
    const fromRoutes =
      path === location.path
        ? [...declarations.filter(({ isFetched }) => !isFetched), ...names, ...pageNames]
        : declarations;
    return {
      ...rest,
      origin,
      isPrerendered: import.meta.prerender,
      locale: languageAt(location.path) ?? locale,
      isMissing: isMissing || (shownError?.status ?? shownError?.statusCode) === 404,
      hasFailed: !!shownError,
      declarations: [...fromRoutes, ...(isLive.value ? namedByComponents(router) : [])],
    };
  }

  return { link: NuxtLink, route, onRender: (markup) => (rendered = markup) };
}

/** A trail that takes its route, its names and its links from Nuxt. It needs no props. */
export const Breadcrumbs: BreadcrumbsComponent = /* @__PURE__ */ defineBreadcrumbs(useSource);

/** The route's crumbs and their JSON-LD, for your own markup. */
export const useBreadcrumbs = (options?: MaybeRefOrGetter<CrumbOptions>): CrumbRefs =>
  useCrumbsFrom(useSource, options);

/** Names the crumb of this page, in the server's HTML too. While it is `undefined`, the name is on its way. */
export function useCrumb(crumb: CrumbSource): void {
  addNaming(useRouter(), useRoute(), crumb);
}

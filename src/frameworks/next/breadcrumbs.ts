import Link from 'next/link.js';
import {
  createElement,
  forwardRef,
  Suspense,
  useEffect,
  useState,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from 'react';
import { parseUrl, UNKNOWN_ORIGIN } from '../../core/address/address.js';
import { site } from '../../core/options/settings.js';
import type { BcTrail } from '../../elements/trail.js';
import type { BrowserTools } from '../browser-tools.js';
import { TrailComponent, type BreadcrumbsProps } from '../react/breadcrumbs.js';
import { NOT_FOUND, useNextRoute } from './route.js';

export interface NextBreadcrumbsProps extends BreadcrumbsProps {
  /** The language whose prefix your rewrites leave out of addresses, such as `en`. */
  defaultLocale?: string;
}

// Next's bundlers fill these in, on the server and in the browser.
const BASE_PATH = process.env.__NEXT_ROUTER_BASEPATH ?? '';
const CACHES_COMPONENTS = process.env.__NEXT_CACHE_COMPONENTS;

function withoutPrefix(path: string, prefix: string): string {
  return prefix && `${path}/`.startsWith(`${prefix}/`) ? path.slice(prefix.length) || '/' : path;
}

/** The page's address for the router. A `url` without a path of its own only names the site. */
function addressOf(route: string, { url, defaultLocale }: NextBreadcrumbsProps): string {
  const given = url && parseUrl(url, UNKNOWN_ORIGIN);
  const ownPath = given ? withoutPrefix(given.pathname, BASE_PATH) : '/';
  const path = withoutPrefix(
    ownPath === '/' ? route : ownPath,
    defaultLocale ? `/${defaultLocale}` : '',
  );
  return given ? given.origin.replace(UNKNOWN_ORIGIN, '') + path + given.search : path;
}

const RoutedTrail = forwardRef<BcTrail, NextBreadcrumbsProps>(function RoutedTrail(props, ref) {
  const { defaultLocale, ...given } = props;
  const { path, lang, attributes } = useNextRoute();
  const keepsQuery = given.keepQuery ?? site.settings.defaults.keepQuery;
  const [tools, setTools] = useState<BrowserTools>();
  // The server's links work without the element, so it can wait until the page has hydrated.
  useEffect(() => {
    void Promise.resolve(keepsQuery && import('../../entries/keep-query.js'))
      .then(() => import('../browser-tools.js'))
      .then(({ browserTools }) => setTools(browserTools));
  }, [keepsQuery]);

  const auto = given.auto ?? (!given.items && !given.sitemap);
  return createElement(TrailComponent, {
    link: Link,
    ...attributes,
    ...given,
    ...(path === NOT_FOUND && { structuredData: false, linkCurrent: false }),
    ref,
    auto,
    lang: given.lang ?? lang,
    url: addressOf(path, props),
    base: given.base && withoutPrefix(given.base, BASE_PATH),
    routerBase: BASE_PATH,
    tools,
  });
});

/** A trail that takes its route and its links from Next. It needs no props. */
export const NextBreadcrumbs: ForwardRefExoticComponent<
  NextBreadcrumbsProps & RefAttributes<BcTrail>
> = forwardRef(function NextBreadcrumbs(props: NextBreadcrumbsProps, ref) {
  const trail = createElement(RoutedTrail, { ...props, ref });
  if (!CACHES_COMPONENTS) return trail;
  // There, a route with parameters is only known at request time. `base.css` holds this line for it.
  const fallback = createElement('bc-trail', { items: '[]', class: props.className } as object);
  return createElement(Suspense, { fallback }, trail);
});

import { useParams, usePathname, useSelectedLayoutSegments } from 'next/navigation.js';
import { useId, useState, useSyncExternalStore } from 'react';
import { IN_BROWSER } from '../../core/guards.js';
import { localeIn, NOT_FOUND, withoutPrefix, type Route } from '../model/route.js';
import { BASE_PATH, SPELLING } from './config.js';
import { useHasCalledNotFound } from './not-found.js';

export interface NextRoute extends Route {
  /** For the trail's element, so that hydration finds the server's path there. */
  readonly attributes: Record<string, string>;
  /** The server has rendered it without `basePath`, as the Pages Router does with a package. */
  readonly hasLostBase: boolean;
}

const subscribeToNothing = (): (() => void) => () => {};

/** Where Next is, the same on the server and while hydrating. */
export function useNextRoute(defaultLocale: string | undefined): NextRoute {
  // The Pages Router has none while it renders a dynamic page ahead.
  const pathname = usePathname() ?? '/';
  const params = useParams() ?? {};
  const segments = useSelectedLayoutSegments();
  const id = useId();
  const isHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  // A page that was rendered ahead did not know its address: a rewrite's, or a missing one.
  const [first] = useState(() => {
    const element = IN_BROWSER ? document.querySelector(`[data-bc-id="${id}"]`) : null;
    return {
      pathname,
      served: element?.getAttribute('data-bc-path'),
      hasLostBase: !!BASE_PATH && element?.hasAttribute('base') === false,
    };
  });

  const isMissing =
    useHasCalledNotFound(pathname) ||
    segments?.includes(NOT_FOUND) ||
    (first.served === NOT_FOUND && first.pathname === pathname);
  const path = (isHydrating && first.served) || pathname;
  return {
    path: withoutPrefix(path, defaultLocale ? `/${defaultLocale}` : ''),
    ...SPELLING,
    locale: localeIn(params, pathname),
    isMissing,
    attributes: { 'data-bc-id': id, 'data-bc-path': isMissing ? NOT_FOUND : path },
    hasLostBase: first.hasLostBase,
  };
}

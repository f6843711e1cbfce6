import { useParams, usePathname, useSelectedLayoutSegments } from 'next/navigation.js';
import { useId, useState, useSyncExternalStore } from 'react';
import { IN_BROWSER, isString } from '../../core/guards.js';

/** Next's route for an address that has no page. */
export const NOT_FOUND = '/_not-found';

export interface NextRoute {
  /** Without `basePath`. */
  readonly path: string;
  /** That of a segment such as `[lang]`. */
  readonly lang: string | undefined;
  /** For the trail's element, so that hydration finds the server's path there. */
  readonly attributes: Record<string, string>;
}

const subscribeToNothing = (): (() => void) => () => {};

/** Where Next is, the same on the server and while hydrating. */
export function useNextRoute(): NextRoute {
  const pathname = usePathname();
  const params = useParams() ?? {};
  const segments = useSelectedLayoutSegments();
  const id = useId();
  const isHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  // A page that was rendered ahead did not know its address: a rewrite's, or a missing one.
  const [first] = useState(() => ({
    pathname,
    served:
      IN_BROWSER && document.querySelector(`[data-bc-id="${id}"]`)?.getAttribute('data-bc-path'),
  }));

  const isMissing =
    segments?.includes(NOT_FOUND) || (first.served === NOT_FOUND && first.pathname === pathname);
  const path = isMissing ? NOT_FOUND : (isHydrating && first.served) || pathname;
  const lang = params.lang ?? params.locale ?? params.lng;
  return {
    path,
    lang: isString(lang) ? lang : undefined,
    attributes: { 'data-bc-id': id, 'data-bc-path': path },
  };
}

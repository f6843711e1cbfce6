import { useEffect, useState } from 'react';
import { mistake } from '../../core/errors/errors.js';

interface Fiber {
  readonly return?: {
    readonly stateNode?: { readonly state?: { readonly triggeredStatus?: number } };
  };
}

/**
 * Next has no API for this. Its boundary for `notFound()` renders a robots tag, and React's record
 * of that tag tells it from one that a page has in its metadata. If either changes, this gives false.
 */
const showsNotFound = (): boolean =>
  [...document.querySelectorAll('meta[name=robots][content=noindex]')].some((meta) =>
    Object.entries(meta).some(
      ([key, fiber]) =>
        key.startsWith('__reactFiber') &&
        (fiber as Fiber).return?.stateNode?.state?.triggeredStatus === 404,
    ),
  );

function reportOldNext(): void {
  const { version = '' } = (globalThis as { next?: { version?: string } }).next ?? {};
  if (/^(1[34]|15\.0)\./.test(version))
    console.error(
      mistake(`Next ${version} does not tell the trail of a missing page. Use Next 15.1 or later.`),
    );
}

/** Whether the page at this path has called `notFound()`. */
export function useHasCalledNotFound(pathname: string): boolean {
  const [missing, setMissing] = useState<string>();
  useEffect(reportOldNext, []);
  useEffect(() => {
    const look = (): void => setMissing(showsNotFound() ? pathname : undefined);
    const observer = new MutationObserver(look);
    observer.observe(document.head, { childList: true });
    look();
    return () => observer.disconnect();
  }, [pathname]);
  return missing === pathname;
}

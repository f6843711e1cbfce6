import { createElement, Suspense, type ReactElement } from 'react';

const CACHES_COMPONENTS = process.env.__NEXT_CACHE_COMPONENTS;

/** With `cacheComponents`, a route's parameters and names are known only at request time, and need a boundary. */
export function atRequestTime(trail: ReactElement, className: string | undefined): ReactElement {
  if (!CACHES_COMPONENTS) return trail;
  // `base.css` holds this line for the trail.
  const fallback = createElement('bc-trail', { 'aria-busy': 'true', class: className } as object);
  return createElement(Suspense, { fallback }, trail);
}

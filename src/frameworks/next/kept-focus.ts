import type { RefObject } from 'react';
import type { BcTrail } from '../../elements/trail.js';
import { useCommitEffect } from '../react/trail.js';

/** A trail that had the focus has gone in this very commit. */
let hasLostFocus = false;

/** Next mounts a slot anew for each address. The new trail's current crumb then takes the focus that the old one had. */
export function useKeptFocus(trail: RefObject<BcTrail | null>): void {
  useCommitEffect(() => {
    const element = trail.current;
    if (hasLostFocus) void focusLastCrumb(element);
    return () => {
      if (!element?.matches(':focus-within')) return;
      hasLostFocus = true;
      queueMicrotask(() => (hasLostFocus = false));
    };
  }, [trail]);
}

async function focusLastCrumb(trail: BcTrail | null): Promise<void> {
  // Until the element has drawn them, its crumbs cannot take the focus.
  await trail?.updateComplete;
  const crumb = trail?.querySelector<HTMLElement>(':scope > bc-crumb:last-of-type');
  if (!crumb || document.activeElement !== document.body) return;
  const target = crumb.querySelector('a') ?? crumb;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

import type { RefObject } from 'react';
import type { BcTrail } from '../../elements/trail.js';
import { useCommitEffect } from '../react/use-trail.js';

/** A trail that had the focus has gone. The next one may come later, if it is streamed. */
let hasLostFocus = false;

/** Next mounts a slot anew for each address. The new trail's current crumb then takes the focus that the old one had. */
export function useKeptFocus(trail: RefObject<BcTrail | null>): void {
  useCommitEffect(() => {
    const element = trail.current;
    if (hasLostFocus) void focusLastCrumb(element);
    hasLostFocus = false;
    return () => {
      hasLostFocus ||= !!element?.matches(':focus-within');
    };
  }, [trail]);
}

async function focusLastCrumb(trail: BcTrail | null): Promise<void> {
  // Until the element has drawn them, its crumbs cannot take the focus.
  await trail?.updateComplete;
  const crumb = trail?.querySelector<HTMLElement>(':scope > bc-crumb:last-of-type');
  const focused = document.activeElement;
  // The old trail may only be hidden. Anything else that has the focus keeps it.
  if (!crumb || (focused !== document.body && focused?.checkVisibility())) return;
  const target = crumb.querySelector('a') ?? crumb;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll: true });
}

import { isSameOrigin, parseUrl } from '../../core/address/address.js';
import { filterAddress } from '../../core/address/secrets.js';
import { pageWide } from '../../core/options/page-wide.js';
import { notifyTrails } from '../../core/options/settings.js';
import { IN_BROWSER } from '../../core/guards.js';
import { isElement } from '../../elements/dom.js';
import { navigationOf } from '../../elements/page-watcher.js';

// How the visitor has come to this document, and what that means for what the tab has stored.

export const STORAGE_KEYS = { queries: 'bc-trail-queries', trails: 'bc-trail' };

/** Such a page often has a layout of its own, without the script that would see the password. */
const SIGN_IN_PAGE = /[/-](log|sign)[-_]?(in|out|on|off)\b/i;

const pageLoad = (): PerformanceNavigationTiming | undefined =>
  globalThis.performance?.getEntriesByType?.('navigation')[0] as
    PerformanceNavigationTiming | undefined;

/** A link or a typed address, as against a reload or a step through the history. */
export const isDirectVisit = (): boolean => pageLoad()?.type === 'navigate';

/** The page that led here, if it is one of this site. */
function ownReferrer(): URL | undefined {
  const referrer = parseUrl(document.referrer);
  return referrer && isSameOrigin(referrer, new URL(document.URL)) ? referrer : undefined;
}

/** Whether a parameter came with the address that the document was loaded at, and no page of the site has set it. */
export function cameFromOutside(name: string, value: string): boolean {
  const has = (address: string): boolean =>
    filterAddress(address, (one, its) => one !== name || its !== value) !==
    filterAddress(address, () => true);
  const referrer = ownReferrer();
  // A page that had it already may only have passed it on.
  return has(pageLoad()?.name ?? document.URL) && (!referrer || has(referrer.href));
}

function followsSignIn(): boolean {
  if (SIGN_IN_PAGE.test(parseUrl(pageLoad()?.name ?? '')?.pathname ?? '')) return true;
  if (!isDirectVisit()) return false;
  // A sign-in service may hide itself as the referrer. The history then has no page of this site before this one.
  if (!document.referrer) return navigationOf(window)?.activation?.from === null;
  const referrer = ownReferrer();
  return !referrer || SIGN_IN_PAGE.test(referrer.pathname);
}

function forget(): void {
  try {
    const stored = Object.values(STORAGE_KEYS).filter((key) => key in sessionStorage);
    for (const key of stored) sessionStorage.removeItem(key);
    if (stored.length) notifyTrails();
  } catch {
    // Storage that is blocked has nothing to forget.
  }
}

/** A password manager may fill a field without an event, so a form counts as it is sent. */
function onEntry(event: Event): void {
  const [target] = event.composedPath();
  const password =
    '[type=password i], [autocomplete~=current-password], [autocomplete~=one-time-code]';
  if (
    isElement(target) &&
    (target.matches(password) || (event.type === 'submit' && target.querySelector(password)))
  )
    forget();
}

/** Has all that the tab has stored end at a sign-in, since the next user may be another. */
export function forgetAtSignIn(): void {
  if (!IN_BROWSER) return;
  pageWide('sign-in', () => {
    if (followsSignIn()) forget();
    for (const type of ['input', 'submit']) window.addEventListener(type, onEntry, true);
    return true;
  });
}

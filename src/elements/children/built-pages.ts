import { isSamePath, parseUrl } from '../../core/address/address.js';
import type { GivenCrumb } from '../../core/crumb/types.js';
import { BUILT_ATTRIBUTE } from '../../core/output/present.js';
import type { OptionsElement } from '../options-element.js';
import { followPage } from '../page-watcher.js';
import { childOf, isBuilt } from './crumb-child.js';

const firstSeenAt = new WeakMap<Element, URL>();

function isStale(element: Element, here: URL): boolean {
  const own = firstSeenAt.get(element) ?? here;
  firstSeenAt.set(element, own);
  return !isSamePath(own, here);
}

/** What `bc-trail build` wrote is right for one page. A router may take the visitor to another, and leave it there. */
export function withoutStaleCrumbs(host: OptionsElement, markup: GivenCrumb[]): GivenCrumb[] {
  const { ownerDocument } = host;
  const last = markup.findLast(isBuilt);
  const here = last && parseUrl(ownerDocument.URL);
  if (!last || !here) return markup;
  followPage(host);
  for (const script of ownerDocument.querySelectorAll<HTMLScriptElement>(
    `script[${BUILT_ATTRIBUTE}]`,
  ))
    script.type = isStale(script, here) ? 'text/bc-trail-stale' : 'application/ld+json';
  // A router may swap the content in before it changes the address.
  const leadsHere = isSamePath(parseUrl(last.init.href as string, here) ?? here, here);
  return !isStale(childOf(last)!.element, here) || leadsHere
    ? markup
    : markup.filter((given) => !isBuilt(given));
}

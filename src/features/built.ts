import { isSamePath, parseUrl } from '../core/address/address.js';
import { BUILT_MARK } from '../core/output/present.js';
import { use } from '../elements/features.js';
import { childOf, isBuilt } from '../elements/markup.js';
import { followPage } from './page-watcher.js';

// What `bc-trail build` wrote is right for one page. A router may take the visitor to another, and leave it there.

const firstSeenAt = new WeakMap<Element, URL>();

function isStale(element: Element, here: URL): boolean {
  const own = firstSeenAt.get(element) ?? here;
  firstSeenAt.set(element, own);
  return !isSamePath(own, here);
}

use({
  name: 'built',
  create: ({ host }) => ({
    gather({ sources, address = '' }) {
      const last = sources.markup.findLast(isBuilt);
      const here = last && parseUrl(address);
      const child = last && childOf(last);
      if (!child || !here) return undefined;
      followPage(host);
      for (const script of host.ownerDocument.querySelectorAll<HTMLScriptElement>(
        `script[${BUILT_MARK}]`,
      ))
        script.type = isStale(script, here) ? 'text/bc-trail-stale' : 'application/ld+json';
      // A router may swap the content in before it changes the address.
      const leadsHere = isSamePath(parseUrl(last.init.href as string, here) ?? here, here);
      return isStale(child.element, here) && !leadsHere
        ? { sources: { ...sources, markup: sources.markup.filter((given) => !isBuilt(given)) } }
        : undefined;
    },
  }),
});

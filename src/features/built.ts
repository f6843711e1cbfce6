import { isSamePath, parseUrl } from '../core/address/address.js';
import { BUILT_MARK } from '../core/output/present.js';
import { use } from '../elements/features.js';
import { isBuilt } from '../elements/markup.js';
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
      const last = sources.findLast(isBuilt);
      const here = last && parseUrl(address);
      if (!last?.written || !here) return undefined;
      followPage(host);
      for (const script of host.ownerDocument.querySelectorAll<HTMLScriptElement>(
        `script[${BUILT_MARK}]`,
      ))
        script.type = isStale(script, here) ? 'text/bc-trail-stale' : 'application/ld+json';
      // A router may swap the content in before it changes the address.
      const leadsHere = isSamePath(parseUrl(last.init.href as string, here) ?? here, here);
      return isStale(last.written.element, here) && !leadsHere
        ? { sources: sources.filter((source) => !isBuilt(source)) }
        : undefined;
    },
  }),
});

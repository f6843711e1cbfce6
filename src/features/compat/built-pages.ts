import { isSamePath, parseUrl } from '../../core/address/address.js';
import { BUILT_ATTRIBUTE } from '../../core/output/present.js';
import { childOf, isBuilt } from '../../elements/children/crumb-child.js';
import { Feature } from '../../elements/feature.js';
import type { Input } from '../../elements/snapshot.js';
import { followPage } from '../page-watcher.js';

const firstSeenAt = new WeakMap<Element, URL>();

function isStale(element: Element, here: URL): boolean {
  const own = firstSeenAt.get(element) ?? here;
  firstSeenAt.set(element, own);
  return !isSamePath(own, here);
}

/** What `bc-trail build` wrote is right for one page. A router may take the visitor to another, and leave it there. */
export class BuiltPages extends Feature {
  static readonly id = 'built';

  override gather({ sources }: Input): Partial<Input> | undefined {
    const { ownerDocument } = this.host;
    const last = sources.markup.findLast(isBuilt);
    const here = last && parseUrl(ownerDocument.URL);
    if (!last || !here) return undefined;
    followPage(this.host);
    for (const script of ownerDocument.querySelectorAll<HTMLScriptElement>(
      `script[${BUILT_ATTRIBUTE}]`,
    ))
      script.type = isStale(script, here) ? 'text/bc-trail-stale' : 'application/ld+json';
    // A router may swap the content in before it changes the address.
    const leadsHere = isSamePath(parseUrl(last.init.href as string, here) ?? here, here);
    if (!isStale(childOf(last)!.element, here) || leadsHere) return undefined;
    return { sources: { ...sources, markup: sources.markup.filter((given) => !isBuilt(given)) } };
  }
}

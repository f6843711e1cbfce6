import { isLink } from '../elements/dom.js';
import { use } from '../elements/features.js';

/**
 * Routers such as Turbo's and Astro's call `closest('a')` on the first node of the event's path.
 * From a slotted label that misses the link around its slot, so for this event the link comes first.
 */
function putLinkFirst(this: ShadowRoot, event: Event): void {
  const path = event.composedPath();
  const link = path.find(isLink);
  if (link && this.contains(link))
    event.composedPath = () => [link, ...path.filter((node) => node !== link)];
}

use({
  name: 'document-routers',
  create: ({ root }) => ({ hostConnected: () => root.addEventListener('click', putLinkFirst) }),
});

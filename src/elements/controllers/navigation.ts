import { LINK_MARK } from '../../core/output/present.js';
import { site } from '../../core/options/settings.js';
import { asksForPageLoad, isPlainClick } from '../clicks.js';
import { isLink } from '../dom.js';
import { emit, type NavigateDetail } from '../events.js';
import type { View } from '../view.js';

/** Waits until the click has reached the document, past the delegated handlers of frameworks. */
function navigateLast(
  document: Document,
  click: Event,
  { path, url, crumb }: NavigateDetail,
): void {
  const navigate = (event: Event): void => {
    if (event !== click || event.defaultPrevented) return;
    event.preventDefault();
    site.settings.navigate?.(path, { url, crumb });
  };
  document.addEventListener('click', navigate);
  setTimeout(() => document.removeEventListener('click', navigate));
}

/** Offers a click on a crumb's link to `bc-navigate`, and then to the configured router. */
export function offerClick({ host, snapshot, bodies }: View, event: MouseEvent): void {
  const path = event.composedPath();
  const index = bodies.findIndex((body) => path.includes(body));
  const [item, body, place] = [snapshot.items[index], bodies[index], snapshot.context?.page];
  const link = body && path.slice(0, path.indexOf(body) + 1).find(isLink);
  if (!item || !link || !place) return;

  const url = place.parseLink(link.getAttribute('href') ?? '')?.url;
  const routerPath = url && place.routerPath(url);
  if (!url || !routerPath || event.defaultPrevented || !isPlainClick(event, link)) return;
  // A copy, since a listener may edit it.
  const detail = { crumb: item.crumb, url: new URL(url), path: routerPath };

  const isMade = link === body || link.hasAttribute(LINK_MARK);
  if (isMade && !emit(host, 'bc-navigate', detail)) event.preventDefault();
  else if (site.settings.navigate && ![link, item.element].some(asksForPageLoad))
    navigateLast(host.ownerDocument, event, detail);
}

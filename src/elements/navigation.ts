import type { Crumb } from '../core/crumb/types.js';
import { site } from '../core/options/settings.js';
import { COMPONENT_ATTRIBUTE, MADE_LINK_ATTRIBUTE } from '../core/output/present.js';
import { ownLinkOf } from './children/wrapped.js';
import { asksForPageLoad, isPlainClick } from './clicks.js';
import { isLink } from './dom.js';
import { emit, type NavigateDetail } from './events.js';
import type { View } from './view.js';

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

function onClick({ host, root, snapshot, bodies }: View, event: MouseEvent): void {
  const path = event.composedPath();
  const link = path.slice(0, path.indexOf(root)).find(isLink);
  if (!link) return;
  // Routers such as Turbo's and Astro's call `closest('a')` on the first node of the path. From a
  // slotted label that misses the link around its slot, so for this event the link comes first.
  if (root.contains(link))
    event.composedPath = () => [link, ...path.filter((node) => node !== link)];

  const wrappedLinks = snapshot.wrapped ? snapshot.trail.map(({ given }) => ownLinkOf(given)) : [];
  const inRow = bodies.findIndex((body) => path.includes(body));
  const original = wrappedLinks[inRow];
  // The page's own link has the handlers and the attributes of Turbo, htmx or analytics.
  if (original && isPlainClick(event, link)) {
    event.preventDefault();
    event.stopPropagation();
    return original.click();
  }

  const index = inRow < 0 ? wrappedLinks.indexOf(link) : inRow;
  const shown = snapshot.shown[index];
  // A link in a crumb's menu has a crumb of its own.
  const crumb = shown?.crumb ?? (link as { crumb?: Crumb }).crumb;
  const page = snapshot.context?.page;
  const url = page?.parseLink(link.getAttribute('href') ?? '')?.url;
  const routerPath = url && page?.routerPath(url);
  if (!crumb || !url || !routerPath || event.defaultPrevented || !isPlainClick(event, link)) return;

  // A copy, since a listener may edit it.
  const detail = { crumb, url: new URL(url), path: routerPath };
  const isMade = !shown || link === bodies[index] || link.hasAttribute(MADE_LINK_ATTRIBUTE);
  if (isMade && !emit(host, 'bc-navigate', detail)) event.preventDefault();
  else if (site.settings.navigate && ![link, shown?.element].some(asksForPageLoad))
    navigateLast(host.ownerDocument, event, detail);
}

/** Offers a click on a crumb's link to `bc-navigate`, and then to the configured router. */
export function listenForClicks(view: View): void {
  // A router's link takes its click at once, so a component's trail must hear of it first.
  const capture = view.host.hasAttribute(COMPONENT_ATTRIBUTE);
  view.root.addEventListener('click', (event) => onClick(view, event as MouseEvent), { capture });
}

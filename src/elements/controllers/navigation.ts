import type { ReactiveController } from 'lit';
import { LINK_MARK } from '../../core/present.js';
import { site } from '../../core/settings.js';
import { asksForPageLoad, isPlainClick } from '../clicks.js';
import { isLink } from '../dom.js';
import { emit, type NavigateDetail } from '../events.js';
import type { View } from '../view.js';

/** Offers a click on a crumb's link to `bc-navigate`, and then to the configured router. */
export class NavigationController implements ReactiveController {
  readonly #view: View;

  constructor(view: View) {
    this.#view = view;
  }

  hostConnected(): void {
    this.#view.root.addEventListener('click', this);
  }

  handleEvent(event: MouseEvent): void {
    const { host, snapshot, bodies } = this.#view;
    const path = event.composedPath();
    const index = bodies.findIndex((body) => path.includes(body));
    const [item, body, { place }] = [snapshot.items[index], bodies[index], snapshot];
    const link = body && path.slice(0, path.indexOf(body) + 1).find(isLink);
    if (!item || !link || !place) return;

    const url = place.parseLink(link.getAttribute('href') ?? '')?.url;
    const routerPath = url && place.routerPath(url);
    if (!url || !routerPath || event.defaultPrevented || !isPlainClick(event, link)) return;
    const detail = { crumb: item.crumb, url, path: routerPath };

    const isMade = link === body || link.hasAttribute(LINK_MARK);
    if (isMade && !emit(host, 'bc-navigate', detail)) event.preventDefault();
    else if (site.settings.navigate && ![link, item.element].some(asksForPageLoad))
      this.#navigateLast(event, detail);
  }

  /** Waits until the click has reached the document, past the delegated handlers of frameworks. */
  #navigateLast(click: Event, { path, url, crumb }: NavigateDetail): void {
    const { ownerDocument } = this.#view.host;
    const navigate = (event: Event): void => {
      if (event !== click || event.defaultPrevented) return;
      event.preventDefault();
      site.settings.navigate?.(path, { url, crumb });
    };
    ownerDocument.addEventListener('click', navigate);
    setTimeout(() => ownerDocument.removeEventListener('click', navigate));
  }
}

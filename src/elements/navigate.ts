import type { Pass } from '../core/pass.js';
import { routeOf, routePath } from '../core/urls.js';
import { emit } from './base-element.js';
import type { NavigateDetail } from './events.js';
import type { View } from './view.js';

/** Enter on a link is such a click too. Any other asks the browser for a new tab or a download. */
export const isPlainClick = (event: MouseEvent, link: Element): boolean =>
  !(
    event.button ||
    event.ctrlKey ||
    event.metaKey ||
    event.shiftKey ||
    event.altKey ||
    link.getAttribute('target') ||
    link.hasAttribute('download')
  );

/** Offers a click on one of the trail's links to a router. Tells whether it was on a crumb. */
export const offerNavigation = (
  event: MouseEvent,
  { host, items, targets }: View,
  pass: Pass,
): boolean => {
  const clicked = event.composedPath();
  const index = targets.findIndex((target) => clicked.includes(target));
  const item = items[index];
  if (
    item?.link &&
    !item.crumb.external &&
    !event.defaultPrevented &&
    isPlainClick(event, targets[index] as Element)
  ) {
    const url = item.url as URL;
    const route = routeOf(url, pass);
    const path = routePath(pass, route) + route.search + route.hash;
    if (!emit(host, 'bc-navigate', { crumb: item.crumb, url, path } satisfies NavigateDetail))
      event.preventDefault();
  }
  return !!item;
};

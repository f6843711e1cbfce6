import type { Behaviour } from '../../elements/behaviour.js';
import { isLink, rootOf, windowOf } from '../../elements/dom.js';
import { use } from '../../elements/features.js';
import type { Item } from '../../elements/item.js';
import { adoptStyles } from '../../elements/styles.js';
import type { View } from '../../elements/view.js';
import nestedLinkStyles from './nested-link.css?inline';
import { themeOf, withPageStyles } from './page-styles.js';
import styles from './styles.css?inline';

const hasNestedLink = ({ element, control }: Item): unknown =>
  element && isLink(control) && control.parentNode !== element;

/** A link with a style of its own is meant to differ. */
const hasUsualLink = ({ element, control, ariaCurrent }: Item): unknown =>
  element && !ariaCurrent && control?.matches('a:not([class], [style])');

/** Themes change by an attribute of an ancestor, a new stylesheet, or the system's scheme. */
function watchTheme(view: View, onChange: () => void): AbortController {
  const { host } = view;
  const { head } = host.ownerDocument;
  const window = windowOf(host);
  const watching = new window.AbortController();
  const options = { signal: watching.signal, capture: true };
  const observer = new MutationObserver(() => {
    onChange();
    if (view.snapshot.slotted.separator) host.requestUpdate();
  });
  for (let at: Element | null = host; at; at = at.parentElement)
    observer.observe(at, { attributes: true });
  if (head) observer.observe(head, { childList: true });
  watching.signal.addEventListener('abort', () => observer.disconnect());
  window.matchMedia?.('(prefers-color-scheme: dark)').addEventListener('change', onChange, options);
  head?.addEventListener('load', onChange, options);
  host.addEventListener('transitionend', onChange, options);
  return watching;
}

/**
 * A page's rules do not reach into the shadow root. This gives a slotted separator's copies the page's
 * styles and, where a trail has both kinds of link, its own the colour and underline of the page's.
 */
function pageLook(view: View): Behaviour {
  const { host } = view;
  let sample: HTMLElement | undefined;
  let watching: AbortController | undefined;

  function copyLook(): void {
    const style = view.find('.row')?.style;
    if (!style || sample?.matches(':hover, :focus')) return;
    const look = sample && getComputedStyle(sample);
    const isOwnColor = look && look.color !== getComputedStyle(host).color;
    style.setProperty('--bc-page-link-color', isOwnColor ? look.color : '');
    style.setProperty('--bc-page-link-line', look?.textDecorationLine ?? '');
  }

  function copySoon(): void {
    // In the next frame, since reading a style now would force the browser to work it out.
    windowOf(host).requestAnimationFrame?.(copyLook);
  }

  return {
    present({ slotted: { separator } }) {
      if (!separator) return undefined;
      const make = (): Node => withPageStyles(separator.cloneNode(true), host);
      return { separator: { key: separator.outerHTML + JSON.stringify(themeOf(host)), make } };
    },

    /** A selector sees the attribute `dir`, but not the style `direction`. */
    hostResized(row) {
      if (view.snapshot.separator)
        row.toggleAttribute('data-rtl', getComputedStyle(row).direction === 'rtl');
    },

    hostUpdated() {
      const { items, slotted } = view.snapshot;
      if (items.some(hasNestedLink)) adoptStyles(rootOf(host), nestedLinkStyles);
      const hadSample = sample;
      sample = items.some(({ linked }) => linked) ? items.find(hasUsualLink)?.control : undefined;
      if (sample !== hadSample) copySoon();
      if (sample || slotted.separator) watching ??= watchTheme(view, copySoon);
    },

    hostDisconnected() {
      watching?.abort();
      watching = sample = undefined;
    },
  };
}

use({ name: 'page-look', styles, create: pageLook });

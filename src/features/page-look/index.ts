import { isLink, rootOf, windowOf } from '../../elements/dom.js';
import { use, type Behaviour } from '../../elements/features.js';
import type { Snapshot } from '../../elements/snapshot.js';
import { adoptStyles } from '../../elements/styles.js';
import type { View } from '../../elements/view.js';
import styles from './styles.css?inline';
import nestedLinkStyles from './nested-link.css?inline';
import { themeOf, withPageStyles } from './page-styles.js';

/**
 * A page's rules do not reach into the shadow root. This gives a slotted separator's copies the page's
 * styles and, where a trail has both kinds of link, its own the colour and underline of the page's.
 */
class PageLookController implements Behaviour {
  readonly #view: View;
  #sample?: HTMLElement;
  #watching?: AbortController;

  constructor(view: View) {
    this.#view = view;
  }

  present({ extras: { separator } }: Snapshot): Partial<Snapshot> | undefined {
    if (!separator) return undefined;
    const { host } = this.#view;
    const make = (): Node => withPageStyles(separator.cloneNode(true), host);
    return { separator: { key: separator.outerHTML + JSON.stringify(themeOf(host)), make } };
  }

  /** A selector sees the attribute `dir`, but not the style `direction`. */
  hostResized(row: HTMLElement): void {
    if (this.#view.snapshot.separator)
      row.toggleAttribute('data-rtl', getComputedStyle(row).direction === 'rtl');
  }

  hostUpdated(): void {
    const { host, snapshot } = this.#view;
    const { items } = snapshot;
    if (
      items.some(
        ({ element, control }) => element && isLink(control) && control.parentNode !== element,
      )
    )
      adoptStyles(rootOf(host), nestedLinkStyles);
    // A link with a style of its own is meant to differ.
    const sample = items.find(
      ({ element, control, ariaCurrent }) =>
        element && !ariaCurrent && control?.matches('a:not([class], [style])'),
    )?.control;
    const hadSample = this.#sample;
    this.#sample = items.some(({ linked }) => linked) ? sample : undefined;
    if (this.#sample !== hadSample) this.#copySoon();
    if (this.#sample || snapshot.extras.separator) this.#watching ??= this.#watchTheme();
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = this.#sample = undefined;
  }

  /** Themes change by an attribute of an ancestor, a new stylesheet, or the system's scheme. */
  #watchTheme(): AbortController {
    const { host } = this.#view;
    const { head } = host.ownerDocument;
    const view = windowOf(host);
    const watching = new view.AbortController();
    const options = { signal: watching.signal, capture: true };
    const observer = new MutationObserver(() => {
      this.#copySoon();
      if (this.#view.snapshot.extras.separator) host.requestUpdate();
    });
    for (let at: Element | null = host; at; at = at.parentElement)
      observer.observe(at, { attributes: true });
    if (head) observer.observe(head, { childList: true });
    watching.signal.addEventListener('abort', () => observer.disconnect());
    view
      .matchMedia?.('(prefers-color-scheme: dark)')
      .addEventListener('change', this.#copySoon, options);
    head?.addEventListener('load', this.#copySoon, options);
    host.addEventListener('transitionend', this.#copySoon, options);
    return watching;
  }

  /** In the next frame, since reading a style now would force the browser to work it out. */
  readonly #copySoon = (): void => {
    windowOf(this.#view.host).requestAnimationFrame?.(() => this.#copy());
  };

  #copy(): void {
    const sample = this.#sample;
    const style = this.#view.find('.row')?.style;
    if (!style || sample?.matches(':hover, :focus')) return;
    const look = sample && getComputedStyle(sample);
    const isOwnColor = look && look.color !== getComputedStyle(this.#view.host).color;
    style.setProperty('--bc-page-link-color', isOwnColor ? look.color : '');
    style.setProperty('--bc-page-link-line', look?.textDecorationLine ?? '');
  }
}

use({ name: 'page-look', styles, create: (view) => new PageLookController(view) });

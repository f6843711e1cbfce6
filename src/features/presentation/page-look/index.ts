import { isLink, rootOf, windowOf } from '../../../elements/dom.js';
import { Feature } from '../../../elements/feature.js';
import { isListed } from '../../../elements/render-state.js';
import type { ShownCrumb } from '../../../elements/shown-crumb.js';
import type { Snapshot } from '../../../elements/snapshot.js';
import { adoptStyles } from '../../../elements/styles/adopt.js';
import type { View } from '../../../elements/view.js';
import nestedLinkStyles from './nested-link.css?inline';
import { themeOf, withPageStyles } from './page-styles.js';
import styles from './styles.css?inline';

const hasNestedLink = ({ element, control }: ShownCrumb): unknown =>
  element && isLink(control) && control.parentNode !== element;

/** A link with a style of its own is meant to differ. */
const hasUsualLink = ({ element, control, ariaCurrent }: ShownCrumb): unknown =>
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
export class PageLook extends Feature {
  static readonly id = 'page-look';
  static readonly styles = styles;
  /** The link of the page's whose look the others get. */
  #sample?: HTMLElement;
  #watching?: AbortController;

  override present({ slotted: { separator } }: Snapshot): Partial<Snapshot> | undefined {
    if (!separator) return undefined;
    const make = (): Node => withPageStyles(separator.cloneNode(true), this.host);
    return { separator: { key: separator.outerHTML + JSON.stringify(themeOf(this.host)), make } };
  }

  /** A selector sees the attribute `dir`, but not the style `direction`. */
  override hostResized(row: HTMLElement): void {
    if (this.view.snapshot.separator)
      row.toggleAttribute('data-rtl', getComputedStyle(row).direction === 'rtl');
  }

  override hostUpdated(): void {
    const { shown, slotted } = this.view.snapshot;
    if (shown.some(hasNestedLink)) adoptStyles(rootOf(this.host), nestedLinkStyles);
    const sample = shown.some(({ linked }) => linked)
      ? shown.find((one, i) => hasUsualLink(one) && !isListed(this.view.state, i))?.control
      : undefined;
    if (sample !== this.#sample) this.#copySoon();
    this.#sample = sample;
    if (sample || slotted.separator)
      this.#watching ??= watchTheme(this.view, () => this.#copySoon());
  }

  override hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = this.#sample = undefined;
  }

  /** In the next frame, since reading a style now would force the browser to work it out. */
  #copySoon(): void {
    windowOf(this.host).requestAnimationFrame?.(() => this.#copyLook());
  }

  #copyLook(): void {
    const style = this.view.find('.row')?.style;
    // A link in the menu has the menu's look. Without another, the last look stays.
    const isHeld = this.#sample
      ? this.#sample.matches(':hover, :focus')
      : this.view.state.isMenuOpen;
    if (!style || isHeld) return;
    const look = this.#sample && getComputedStyle(this.#sample);
    const isOwnColor = look && look.color !== getComputedStyle(this.host).color;
    style.setProperty('--bc-page-link-color', isOwnColor ? look.color : '');
    style.setProperty('--bc-page-link-line', look?.textDecorationLine ?? '');
  }
}

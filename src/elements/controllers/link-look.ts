import type { ReactiveController } from 'lit';
import { windowOf } from '../dom.js';
import type { View } from '../view.js';

/**
 * A page's `a { … }` reaches a crumb's own link, but not the links in the shadow root. Where a trail
 * has both, this gives the trail's links the colour and underline of the page's.
 */
export class LinkLookController implements ReactiveController {
  readonly #view: View;
  #sample?: HTMLElement;
  #stopWatching?: () => void;

  constructor(view: View) {
    this.#view = view;
  }

  hostUpdated(): void {
    const { items } = this.#view.snapshot;
    // A link with a style of its own is meant to differ.
    const sample = items.find(
      ({ element, control, ariaCurrent }) =>
        element && !ariaCurrent && control?.matches('a:not([class], [style])'),
    )?.control;
    const hadSample = this.#sample;
    this.#sample = sample && items.some(({ linked }) => linked) ? sample : undefined;
    if (this.#sample) this.#stopWatching ??= this.#watchTheme();
    else this.#unwatchTheme();
    if (this.#sample !== hadSample) this.#copySoon();
  }

  hostDisconnected(): void {
    this.#unwatchTheme();
    this.#sample = undefined;
  }

  #unwatchTheme(): void {
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** Themes change by an attribute of an ancestor, a new stylesheet, or the system's scheme. */
  #watchTheme(): () => void {
    const { host } = this.#view;
    const { ownerDocument } = host;
    const observer = new MutationObserver(this.#copySoon);
    for (let at: Element | null = host; at; at = at.parentElement)
      observer.observe(at, { attributes: true });
    if (ownerDocument.head) observer.observe(ownerDocument.head, { childList: true });
    const sources = [
      [windowOf(host).matchMedia?.('(prefers-color-scheme: dark)'), 'change'],
      [ownerDocument.head, 'load'],
      [host, 'transitionend'],
    ] as const;
    for (const [source, type] of sources) source?.addEventListener(type, this.#copySoon, true);
    return () => {
      observer.disconnect();
      for (const [source, type] of sources) source?.removeEventListener(type, this.#copySoon, true);
    };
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

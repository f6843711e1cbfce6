import type { ReactiveController } from 'lit';
import { UNKNOWN_ORIGIN } from '../../core/address.js';
import { Page } from '../../core/page.js';
import { site } from '../../core/settings.js';
import type { OptionsElement } from '../options-element.js';
import { pageWatcherOf, type PageListener } from '../page-watcher.js';

/** No link resolves against about:srcdoc or about:blank. */
const canResolveLinks = (href: string): boolean => /^[^:]+:\//.test(href);

/** Says where a trail is, and has it update when its address, language or the configuration changes. */
export class LocationController implements ReactiveController, PageListener {
  /** The address has changed since the last `read`. */
  hasMoved = false;
  readonly #host: OptionsElement;
  readonly #onMove: () => void;
  #subscriptions: (() => void)[] = [];

  constructor(host: OptionsElement, onMove: () => void) {
    this.#host = host;
    this.#onMove = onMove;
    host.addController(this);
  }

  read(): Page {
    const host = this.#host;
    const { URL: address, baseURI } = host.ownerDocument;
    const here = [address, baseURI].find(canResolveLinks) ?? UNKNOWN_ORIGIN;
    this.hasMoved = false;
    return new Page({
      url: host.url === undefined ? new URL(here) : new URL(host.url, here),
      baseURI: host.url || baseURI === here || !canResolveLinks(baseURI) ? undefined : baseURI,
      base: host.base,
      routing: host.routing,
      locale: pageWatcherOf(host).localeOf(host),
      context: host.context,
    });
  }

  /** Whether a `<base>` would take the links of hash routing to another document. */
  get hashLinksLeavePage(): boolean {
    const { routing, ownerDocument } = this.#host;
    return routing === 'hash' && ownerDocument.baseURI !== ownerDocument.URL;
  }

  /** Notices a change of address that nothing has announced. */
  check(): void {
    if (this.#host.isConnected) pageWatcherOf(this.#host).check();
  }

  onAddress(): void {
    this.hasMoved = true;
    this.#onMove();
  }

  onLanguage(): void {
    this.#host.requestUpdate();
  }

  hostConnected(): void {
    this.hostDisconnected();
    this.#subscriptions = [
      pageWatcherOf(this.#host).subscribe(this),
      site.subscribe(() => this.#host.requestUpdate()),
    ];
  }

  hostDisconnected(): void {
    for (const leave of this.#subscriptions.splice(0)) leave();
  }
}

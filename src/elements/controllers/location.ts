import type { ReactiveController } from 'lit';
import { canResolveLinks, UNKNOWN_ORIGIN } from '../../core/address.js';
import { isSameList } from '../../core/guards.js';
import { Page } from '../../core/page.js';
import { site } from '../../core/settings.js';
import { perDocument } from '../dom.js';
import type { OptionsElement } from '../options-element.js';
import { pageWatcherOf, type PageListener } from '../page-watcher.js';

/** The page that was read last. It knows its links, so the next update and trail use it again. */
const latestPageOf = perDocument((): { inputs: unknown[]; page?: Page } => ({ inputs: [] }));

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
    const { url, base, routing, context, ownerDocument } = host;
    const { URL: address, baseURI } = ownerDocument;
    const locale = pageWatcherOf(host).localeOf(host);
    this.hasMoved = false;

    const latest = latestPageOf(host);
    const inputs = [address, baseURI, url && String(url), base, routing, locale, context];
    if (latest.page && isSameList(inputs, latest.inputs)) return latest.page;
    const here = [address, baseURI].find(canResolveLinks) ?? UNKNOWN_ORIGIN;
    const hasBase = !url && baseURI !== here && canResolveLinks(baseURI);
    latest.inputs = inputs;
    latest.page = new Page({
      here,
      url,
      baseURI: hasBase ? baseURI : undefined,
      base,
      routing,
      locale,
      context,
    });
    return latest.page;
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
    this.#subscriptions = [
      pageWatcherOf(this.#host).subscribe(this),
      site.subscribe(() => this.#host.requestUpdate()),
    ];
  }

  hostDisconnected(): void {
    for (const leave of this.#subscriptions.splice(0)) leave();
  }
}

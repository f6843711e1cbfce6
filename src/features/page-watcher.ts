import { CONTENT_CHANGES, perDocument, rootOf, windowOf } from '../elements/dom.js';
import type { OptionsElement } from '../elements/options-element.js';

/** The Navigation API where it works: pages have globals of that name, and it is off on file: pages. */
export function navigationOf(view: Window & typeof globalThis): Navigation | undefined {
  const { navigation, Navigation } = view;
  const isReal = typeof Navigation === 'function' && navigation instanceof Navigation;
  return isReal && navigation.currentEntry ? navigation : undefined;
}

/** What a router may act on. It may take a while to do so, and need not change the DOM. */
const USER_EVENTS = ['click', 'keydown', 'submit', 'change'];
/** When to look again after the last sign of activity, in milliseconds. */
const FOLLOW_UPS = [0, 50, 250];

/** Owns the following of one document's address and languages. It never patches `history`. */
class PageWatcher {
  readonly #document: Document;
  readonly #listeners = new Set<() => void>();
  readonly #languageRoots = new WeakSet<Node>();
  readonly #languages = new MutationObserver(() => {
    for (const listener of this.#listeners) listener();
  });
  #stop?: () => void;
  #href = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(document: Document) {
    this.#document = document;
  }

  /** Calls `listener` for each new address or language, until the function this gives is called. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    this.#stop ??= this.#start();
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size) return;
      this.#stop?.();
      this.#stop = undefined;
    };
  }

  #check(): void {
    if (this.#document.URL !== this.#href) this.#announce();
  }

  /** The nearest `lang`, across shadow roots. Watches each root that it looks in. */
  localeOf(element: Element): string {
    const root = rootOf(element);
    if (!this.#languageRoots.has(root)) {
      this.#languageRoots.add(root);
      this.#languages.observe(root, { subtree: true, attributes: true, attributeFilter: ['lang'] });
    }
    const lang = element.closest('[lang]')?.getAttribute('lang');
    return lang ?? (root !== this.#document && 'host' in root ? this.localeOf(root.host) : 'en');
  }

  readonly #announce = (): void => {
    this.#href = this.#document.URL;
    for (const listener of this.#listeners) listener();
  };

  /** Without the Navigation API nothing tells of `pushState`, so any activity is a cue to look. */
  readonly #lookAfterActivity = (): void => {
    this.#check();
    this.#followUp(0);
  };

  #followUp(step: number): void {
    clearTimeout(this.#timer);
    if (step === FOLLOW_UPS.length) return;
    this.#timer = setTimeout(() => {
      this.#check();
      this.#followUp(step + 1);
    }, FOLLOW_UPS[step]);
  }

  #start(): () => void {
    const view = windowOf(this.#document);
    const controller = new view.AbortController();
    const options = { signal: controller.signal, capture: true };
    const navigation = navigationOf(view);
    this.#href = this.#document.URL;
    for (const type of ['popstate', 'hashchange', 'pageshow'])
      view.addEventListener(type, this.#announce, options);
    if (navigation) {
      navigation.addEventListener('currententrychange', this.#announce, options);
      return () => controller.abort();
    }

    const observer = new MutationObserver(this.#lookAfterActivity);
    observer.observe(this.#document, { ...CONTENT_CHANGES, attributes: true });
    for (const type of USER_EVENTS) view.addEventListener(type, this.#lookAfterActivity, options);
    return () => {
      controller.abort();
      observer.disconnect();
      clearTimeout(this.#timer);
    };
  }
}

export const pageWatcherOf = perDocument((document) => new PageWatcher(document));

const followers = new WeakSet<OptionsElement>();

/** Has a trail update for each new address or language, while it is connected. */
export function followPage(host: OptionsElement): void {
  if (followers.has(host)) return;
  followers.add(host);
  let leave: (() => void) | undefined;
  host.addController({
    hostConnected: () => (leave = pageWatcherOf(host).subscribe(() => host.requestUpdate())),
    hostDisconnected: () => leave?.(),
  });
}

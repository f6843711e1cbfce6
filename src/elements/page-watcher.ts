import { CONTENT_CHANGES, navigationOf, perDocument, rootOf, windowOf } from './dom.js';

export interface PageListener {
  onAddress(): void;
  onLanguage(): void;
}

/** What a router may act on. It may take a while to do so, and need not change the DOM. */
const USER_EVENTS = ['click', 'keydown', 'submit', 'change'];
/** When to look again after the last sign of activity, in milliseconds. */
const FOLLOW_UPS = [0, 50, 250];

/** Owns the following of one document's address and languages. It never patches `history`. */
class PageWatcher {
  readonly #document: Document;
  readonly #listeners = new Set<PageListener>();
  readonly #languageRoots = new WeakSet<Node>();
  readonly #languages = new MutationObserver(() => {
    for (const listener of this.#listeners) listener.onLanguage();
  });
  #stop?: () => void;
  #href = '';
  #timer?: ReturnType<typeof setTimeout>;

  constructor(document: Document) {
    this.#document = document;
  }

  /** Gives the function that ends the subscription. */
  subscribe(listener: PageListener): () => void {
    this.#listeners.add(listener);
    this.#stop ??= this.#start();
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size) return;
      this.#stop?.();
      this.#stop = undefined;
    };
  }

  /** Tells the listeners if the address has changed. */
  check(): void {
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
    for (const listener of this.#listeners) listener.onAddress();
  };

  /** Without the Navigation API nothing tells of `pushState`, so any activity is a cue to look. */
  readonly #lookAfterActivity = (): void => {
    this.check();
    this.#followUp(0);
  };

  #followUp(step: number): void {
    clearTimeout(this.#timer);
    if (step === FOLLOW_UPS.length) return;
    this.#timer = setTimeout(() => {
      this.check();
      this.#followUp(step + 1);
    }, FOLLOW_UPS[step]);
  }

  #start(): () => void {
    const view = windowOf(this.#document);
    const controller = new view.AbortController();
    const options = { signal: controller.signal, capture: true };
    const navigation = navigationOf(view);
    this.#href = this.#document.URL;
    view.addEventListener('popstate', this.#announce, options);
    view.addEventListener('hashchange', this.#announce, options);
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

import { CONTENT_CHANGES, perDocument, rootOf, windowOf } from './dom.js';
import type { OptionsElement } from './options-element.js';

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

/** Calls `announce` for each new address until `signal` aborts. It never patches `history`. */
function watchAddress(document: Document, announce: () => void, signal: AbortSignal): void {
  const view = windowOf(document);
  const options = { signal, capture: true };
  const navigation = navigationOf(view);
  let known = document.URL;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function onChange(): void {
    known = document.URL;
    announce();
  }

  function look(step = 0): void {
    if (document.URL !== known) onChange();
    clearTimeout(timer);
    if (step < FOLLOW_UPS.length && !signal.aborted)
      timer = setTimeout(() => look(step + 1), FOLLOW_UPS[step]);
  }

  for (const type of ['popstate', 'hashchange', 'pageshow', 'prerenderingchange'])
    view.addEventListener(type, onChange, options);
  if (navigation) return navigation.addEventListener('currententrychange', onChange, options);

  // Without the Navigation API nothing tells of `pushState`, so any activity is a cue to look.
  const onActivity = (): void => look();
  const observer = new MutationObserver(onActivity);
  observer.observe(document, { ...CONTENT_CHANGES, attributes: true });
  for (const type of USER_EVENTS) view.addEventListener(type, onActivity, options);
  signal.addEventListener('abort', () => {
    observer.disconnect();
    clearTimeout(timer);
  });
}

/** Owns the following of one document's address and languages. */
export class PageWatcher {
  readonly #document: Document;
  readonly #listeners = new Set<() => void>();
  readonly #announce = (): void => this.#listeners.forEach((listener) => listener());
  readonly #languageRoots = new WeakSet<Node>();
  readonly #languages = new MutationObserver(this.#announce);
  #watching?: AbortController;

  constructor(document: Document) {
    this.#document = document;
  }

  /** The nearest `lang`, across shadow roots. Watches each root that it looks in. */
  localeOf(element: Element): string {
    const root = rootOf(element);
    if (!this.#languageRoots.has(root)) {
      this.#languageRoots.add(root);
      this.#languages.observe(root, { subtree: true, attributeFilter: ['lang'], attributes: true });
    }
    const lang = element.closest('[lang]')?.getAttribute('lang');
    return lang ?? (root !== this.#document && 'host' in root ? this.localeOf(root.host) : 'en');
  }

  /** Calls `listener` for each new address or language, until the function this gives is called. */
  subscribe(listener: () => void): () => void {
    if (!this.#listeners.size) {
      this.#watching = new (windowOf(this.#document).AbortController)();
      watchAddress(this.#document, this.#announce, this.#watching.signal);
    }
    this.#listeners.add(listener);
    return () => {
      this.#listeners.delete(listener);
      if (this.#listeners.size) return;
      this.#watching?.abort();
      // The stack trace of its reason would keep the last trail alive.
      this.#watching = undefined;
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

import { html, render, type ReactiveController } from 'lit';
import { breadcrumbList, scriptText, type BreadcrumbList } from '../core/breadcrumb-list.js';
import { flag } from '../core/options.js';
import { findLists, saysTheSame } from '../core/read-json-ld.js';
import { CONTENT_CHANGES, perDocument } from '../elements/dom.js';
import { use } from '../elements/features.js';
import type { Snapshot } from '../elements/snapshot.js';
import type { View } from '../elements/view.js';
import { followPage } from './page-watcher.js';
import { touches } from './touches.js';

const TYPE = 'application/ld+json';
/** The type of another owner's list while ours stands. It also marks it through a page cache. */
const OFF_TYPE = 'text/bc-trail-off';
const OWN_MARK = 'data-bc-trail';

function createScript(text: string): Element | null {
  const fragment = document.createDocumentFragment();
  // A script from a template is inert for good, so Trusted Types lets it have text.
  // eslint-disable-next-line lit/no-invalid-html -- An end tag would end an inline bundle too.
  render(html`<script type="application/ld+json" data-bc-trail>`, fragment);
  fragment.lastElementChild?.append(text);
  return fragment.lastElementChild;
}

interface Claim {
  /** Trails that share a stack share a list. */
  readonly stack: object;
  readonly list: BreadcrumbList;
  readonly page: string;
}

/** Owns a document's breadcrumb lists: one for each trail. It never detaches a script of the page's. */
class DocumentLists {
  readonly #document: Document;
  readonly #claims = new Map<object, Claim>();
  readonly #observer = new MutationObserver((records) => {
    if (touches(records, 'script')) this.#sync();
  });

  constructor(document: Document) {
    this.#document = document;
  }

  set(owner: object, claim?: Claim): void {
    if (claim) this.#claims.set(owner, claim);
    else if (!this.#claims.delete(owner)) return;
    this.#sync();
    if (!this.#claims.size) this.#observer.disconnect();
    else this.#observer.observe(this.#document, { ...CONTENT_CHANGES, attributeFilter: ['type'] });
  }

  get #scripts(): HTMLScriptElement[] {
    const scripts = [...this.#document.getElementsByTagName('script')];
    return scripts.filter(({ type }) => type === OFF_TYPE || type.trim().toLowerCase() === TYPE);
  }

  #sync(): void {
    const scripts = this.#scripts;
    const foreign = scripts.filter((script) => !script.hasAttribute(OWN_MARK));
    const byStack = new Map([...this.#claims.values()].map((claim) => [claim.stack, claim]));
    const missing = new Set<string>();
    const agreeing = new Set<Element>();
    for (const { list, page } of byStack.values()) {
      const twin = foreign.find((script) =>
        findLists(script.text).lists.some((one) => saysTheSame(one, list, page)),
      );
      if (twin) agreeing.add(twin);
      else missing.add(scriptText(list));
    }

    for (const script of foreign) {
      const isOff =
        byStack.size > 0 && findLists(script.text).isStandalone && !agreeing.has(script);
      if (isOff !== (script.type === OFF_TYPE)) script.type = isOff ? OFF_TYPE : TYPE;
    }
    for (const script of scripts)
      if (script.hasAttribute(OWN_MARK) && !missing.delete(script.text)) script.remove();
    for (const text of missing) this.#document.head?.append(createScript(text) ?? '');
  }
}

const listsOf = perDocument((document) => new DocumentLists(document));

/** Keeps the document's JSON-LD in step with a trail that has `structured-data`. */
class JsonLdController implements ReactiveController {
  readonly #view: View;
  #snapshot?: Snapshot;
  #lists?: DocumentLists;

  constructor(view: View) {
    this.#view = view;
    // A relative link leads elsewhere from each address.
    followPage(view.host);
  }

  hostUpdated(): void {
    const { host, snapshot } = this.#view;
    if (snapshot === this.#snapshot) return;
    this.#snapshot = snapshot;
    const { place, usualTrail } = snapshot;
    const list = host.structuredData ? breadcrumbList(usualTrail) : null;
    const lists = list ? listsOf(host) : undefined;
    if (lists !== this.#lists) this.#lists?.set(this);
    this.#lists = lists;
    if (list && place) lists?.set(this, { stack: host.stack, list, page: place.url.href });
  }
}

declare module '../elements/options-element.js' {
  interface OptionsElement {
    /**
     * Keeps a JSON-LD `BreadcrumbList` in the document's head.
     * @attr structured-data
     */
    structuredData: boolean | undefined;
  }
}

use({
  name: 'structured-data',
  options: { structuredData: flag },
  create: (view) => new JsonLdController(view),
});

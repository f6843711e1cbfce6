import type { ReactiveController } from 'lit';
import type { Crumb } from '../core/crumb.js';
import { text, type TrailOptions } from '../core/options.js';
import { collapseSpaces } from '../core/text.js';
import { CONTENT_CHANGES, perDocument } from '../elements/dom.js';
import { use } from '../elements/features.js';
import type { View } from '../elements/view.js';
import { touches } from './touches.js';

/** More corrections than this in one task mean that another script insists on its title too. */
const MAX_CORRECTIONS = 5;

/** Owns a document's title while a trail asks for one. Of several trails, the latest wins. */
class DocumentTitle {
  readonly #document: Document;
  readonly #wanted = new Map<Element, string>();
  readonly #observer = new MutationObserver(
    (records) => touches(records, 'title') && this.#correct(),
  );
  /** The title that the page set last, to come back to. */
  #pageTitle = '';
  #written?: string;
  /** The `<title>` that writing made on a page without one. */
  #created?: Element;
  #corrections = 0;

  constructor(document: Document) {
    this.#document = document;
  }

  set(host: Element, title?: string): void {
    if (title === this.#wanted.get(host)) return;
    if (title === undefined) this.#wanted.delete(host);
    else this.#wanted.set(host, title);
    this.#write();
    if (this.#wanted.size) this.#observer.observe(this.#document, CONTENT_CHANGES);
    else this.#observer.disconnect();
  }

  /** Not those of SVG. */
  get #elements(): Element[] {
    return [...this.#document.getElementsByTagName('title')].filter((title) => 'text' in title);
  }

  #correct(): void {
    const isIntact =
      this.#document.title === this.#written && (!this.#created || this.#elements.length === 1);
    // A trail that has just left will say so itself.
    if (isIntact || ![...this.#wanted.keys()].some(({ isConnected }) => isConnected)) return;
    if (this.#corrections++ === 0) setTimeout(() => (this.#corrections = 0));
    if (this.#corrections <= MAX_CORRECTIONS) this.#write();
  }

  #write(): void {
    const document = this.#document;
    const wanted = [...this.#wanted.values()].at(-1);
    // Once the page has written to it, it is the page's.
    if (collapseSpaces(this.#created?.textContent) !== collapseSpaces(this.#written))
      this.#created = undefined;
    if (this.#created && (wanted === undefined || this.#elements.length > 1)) {
      this.#created.remove();
      this.#created = undefined;
    }

    const hadElement = this.#elements.length > 0;
    if (document.title !== this.#written) this.#pageTitle = document.title;
    const title = wanted ?? this.#pageTitle;
    if (title !== document.title) document.title = title;
    if (!hadElement) this.#created = this.#elements[0];
    this.#written = wanted === undefined ? undefined : document.title;
  }
}

const titleOf = perDocument((document) => new DocumentTitle(document));

function fillTemplate(template: string, crumbs: readonly Crumb[]): string | undefined {
  const current = crumbs.find((crumb) => crumb.current);
  const whole = crumbs
    .map(({ label }) => label)
    .reverse()
    .join(' ‹ ');
  return (
    current &&
    (template || '%s').replace(/%[st]/g, (code) => (code === '%s' ? current.label : whole))
  );
}

/** Keeps the document's title in step with a trail that has `page-title`. */
class PageTitleController implements ReactiveController {
  readonly #view: View;
  #owner?: DocumentTitle;

  constructor(view: View) {
    this.#view = view;
  }

  hostUpdated(): void {
    const { host, snapshot } = this.#view;
    const { pageTitle } = host;
    const owner = pageTitle === undefined ? undefined : titleOf(host);
    if (owner !== this.#owner) this.#owner?.set(host);
    this.#owner = owner;
    owner?.set(
      host,
      fillTemplate(
        pageTitle ?? '',
        snapshot.trail.map(({ crumb }) => crumb),
      ),
    );
  }
}

declare module '../elements/options-element.js' {
  interface OptionsElement {
    /**
     * Keeps `document.title`. In the template, `%s` is the current label and `%t` the whole trail.
     * @attr page-title
     */
    pageTitle: TrailOptions['pageTitle'];
  }
}

use({
  name: 'page-title',
  options: { pageTitle: text },
  create: (view) => new PageTitleController(view),
});

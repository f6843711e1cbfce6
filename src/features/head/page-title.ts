import { titleFor } from '../../core/output/title.js';
import { collapseSpaces } from '../../core/text.js';
import { perDocument } from '../../elements/dom.js';
import { HeadFeature, HeadKeeper } from './head-keeper.js';

/** More corrections than this in one task mean that another script insists on its title too. */
const MAX_CORRECTIONS = 5;

/** Owns a document's title while a trail asks for one. Of several trails, the latest wins. */
class TitleKeeper extends HeadKeeper<string> {
  /** The title that the page set last, to come back to. */
  #pageTitle = '';
  #written?: string;
  /** The `<title>` that writing made on a page without one. */
  #created?: Element;
  #corrections = 0;

  /** Not those of SVG. */
  get #elements(): Element[] {
    return [...this.document.getElementsByTagName('title')].filter((title) => 'text' in title);
  }

  protected write(isCorrection: boolean): void {
    if (isCorrection && !this.#needsCorrection()) return;
    const { document } = this;
    const wanted = [...this.wanted.values()].at(-1);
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

  #needsCorrection(): boolean {
    const isIntact =
      this.document.title === this.#written && (!this.#created || this.#elements.length === 1);
    // A trail that has just left will say so itself.
    if (isIntact || ![...this.wanted.keys()].some(({ isConnected }) => isConnected)) return false;
    if (this.#corrections++ === 0) setTimeout(() => (this.#corrections = 0));
    return this.#corrections <= MAX_CORRECTIONS;
  }
}

const keeperOf = perDocument((document) => new TitleKeeper(document, 'title'));

/** Keeps the document's title in step with a trail that has `page-title`. */
export class PageTitle extends HeadFeature<string> {
  static readonly id = 'page-title';

  override hostUpdated(): void {
    const { pageTitle } = this.host;
    this.ask(keeperOf, titleFor(pageTitle, this.view.snapshot.trail));
  }
}

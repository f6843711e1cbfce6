import { titleFor, type Title } from '../../core/output/title.js';
import { collapseSpaces } from '../../core/text.js';
import { perDocument } from '../../elements/dom.js';
import type { Snapshot } from '../../elements/snapshot.js';
import { HeadFeature, HeadKeeper } from './head-keeper.js';

/** More corrections than this in one task mean that another script insists on its title too. */
const MAX_CORRECTIONS = 5;

/** Owns a document's title while a trail asks for one. Of several trails, the latest wins. */
class TitleKeeper extends HeadKeeper<Title | null> {
  /** The title that the page set last, to come back to. An echo is a trail's own, as its server wrote it. */
  #own = { title: '', address: '', isEcho: false };
  /** The document's title after the last writing. */
  #seen?: string;
  #written?: { readonly title: string; readonly address: string };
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
    const hasChanged = document.title !== this.#seen;
    if (hasChanged) this.#own = { title: document.title, address: this.address, isEcho: false };
    const wanted = this.#choose([...this.wanted.values()].findLast(Boolean));
    // Once the page has written to it, it is the page's.
    if (collapseSpaces(this.#created?.textContent) !== this.#seen) this.#created = undefined;
    if (this.#created && (wanted === undefined || this.#elements.length > 1)) {
      this.#created.remove();
      this.#created = undefined;
    }

    const hadElement = this.#elements.length > 0;
    const title = wanted?.title ?? this.#own.title;
    if (title !== document.title) document.title = title;
    if (!hadElement) this.#created = this.#elements[0];
    this.#written = wanted;
    this.#seen = document.title;
  }

  /** Nothing leaves the title to the page. A guess or a stand-in replaces none that came with this address. */
  #choose(asked: Title | null | undefined): { title: string; address: string } | undefined {
    if (!asked) return undefined;
    const { text, template, from, fallback } = asked;
    const { address } = this;
    const own = this.#own;
    own.isEcho ||= text === own.title;
    // The site's name alone, as in the shell of an app, says nothing of a page.
    const isStated = own.address === address && !own.isEcho && !template.includes(own.title);
    if (from === 'name' || (from === 'guess' && !isStated)) return { title: text, address };
    // The last page's title stays, as it does while a browser loads the next.
    if (from === 'pending' && !isStated && this.#written && this.#written.address !== address)
      return this.#written;
    // An echo may hold the very name that has just been lost.
    return own.isEcho ? { title: fallback, address } : undefined;
  }

  #needsCorrection(): boolean {
    const isIntact =
      this.document.title === this.#seen && (!this.#created || this.#elements.length === 1);
    // A trail that has just left will say so itself.
    if (isIntact || ![...this.wanted.keys()].some(({ isConnected }) => isConnected)) return false;
    if (this.#corrections++ === 0) setTimeout(() => (this.#corrections = 0));
    return this.#corrections <= MAX_CORRECTIONS;
  }
}

const keeperOf = perDocument((document) => new TitleKeeper(document, 'title'));

/** Keeps the document's title in step with a trail that has `page-title`. */
export class PageTitle extends HeadFeature<Title | null> {
  static readonly id = 'page-title';
  protected readonly keeperOf = keeperOf;

  protected wantedFor({ trail }: Snapshot): Title | null | undefined {
    const { pageTitle } = this.host;
    return pageTitle === undefined ? undefined : (titleFor(pageTitle, trail) ?? null);
  }
}

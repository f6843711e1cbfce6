import { html, render } from 'lit';
import {
  breadcrumbList,
  scriptText,
  type BreadcrumbList,
} from '../../core/output/breadcrumb-list.js';
import { mistake } from '../../core/errors/errors.js';
import { isString } from '../../core/guards.js';
import { OWN_LIST_ATTRIBUTE } from '../../core/output/present.js';
import { findLists, saysTheSame } from '../../core/output/read-json-ld.js';
import { keywordOf } from '../../core/text.js';
import { perDocument } from '../../elements/dom.js';
import { reportError } from '../../elements/events.js';
import type { Snapshot } from '../../elements/snapshot.js';
import { followPage } from '../page-watcher.js';
import { HeadFeature, HeadKeeper } from './head-keeper.js';

const TYPE = 'application/ld+json';
/** The type of another owner's list while ours stands. It also marks it through a page cache. */
const OFF_TYPE = 'text/bc-trail-off';

function createScript(text: string): Element | null {
  const fragment = document.createDocumentFragment();
  // A script from a template is inert for good, so Trusted Types lets it have text.
  // eslint-disable-next-line lit/no-invalid-html -- An end tag would end an inline bundle too.
  render(html`<script type="application/ld+json" data-bc-trail="" />`, fragment);
  fragment.lastElementChild?.append(text);
  return fragment.lastElementChild;
}

interface WantedList {
  /** Trails that share a stack share a list. */
  readonly stack: object;
  readonly list: BreadcrumbList;
  readonly page: string;
  /** The page has another list that cannot be switched off. */
  readonly onConflict: () => void;
}

/** Gives a document each list that is wanted. It never detaches a script of the page's. */
class ListKeeper extends HeadKeeper<WantedList> {
  protected write(): void {
    const scripts = [...this.document.getElementsByTagName('script')].filter(
      ({ type }) => type === OFF_TYPE || keywordOf(type) === TYPE,
    );
    const foreign = scripts
      .filter((script) => !script.hasAttribute(OWN_LIST_ATTRIBUTE))
      .map((script) => ({ script, ...findLists(script.text) }));
    const hasEmbeddedList = foreign.some(
      ({ lists, isStandalone }) => lists.length && !isStandalone,
    );
    const byStack = new Map([...this.wanted.values()].map((wanted) => [wanted.stack, wanted]));
    const missing = new Set<string>();
    const agreeing = new Set<Element>();
    // The page's other data may refer to the list that ours replaces.
    let id = foreign.find(({ isStandalone }) => isStandalone)?.lists[0]?.['@id'];
    for (const { list, page, onConflict } of byStack.values()) {
      const twin = foreign.find(({ lists }) => lists.some((one) => saysTheSame(one, list, page)));
      if (twin) agreeing.add(twin.script);
      else {
        missing.add(scriptText(isString(id) ? { ...list, '@id': id } : list));
        id = undefined;
        if (hasEmbeddedList) onConflict();
      }
    }

    for (const { script, isStandalone } of foreign) {
      const isOff = byStack.size > 0 && isStandalone && !agreeing.has(script);
      if (isOff !== (script.type === OFF_TYPE)) script.type = isOff ? OFF_TYPE : TYPE;
    }
    for (const script of scripts)
      if (script.hasAttribute(OWN_LIST_ATTRIBUTE) && !missing.delete(script.text)) script.remove();
    for (const text of missing) this.document.head?.append(createScript(text) ?? '');
  }
}

const keeperOf = perDocument((document) => new ListKeeper(document, 'script'));

/** Keeps the document's JSON-LD in step with a trail that has `structured-data`. */
export class StructuredData extends HeadFeature<WantedList> {
  static readonly id = 'structured-data';
  #written?: Snapshot;
  #hasReported = false;
  readonly #onConflict = (): void => {
    if (this.#hasReported) return;
    this.#hasReported = true;
    reportError(
      this.host,
      mistake(
        "The page's JSON-LD holds a BreadcrumbList among other data, and it differs from the trail, so search engines get two. Take it out, or take structured-data off.",
      ),
    );
  };

  override hostUpdated(): void {
    const {
      host,
      view: { snapshot },
    } = this;
    if (snapshot === this.#written) return;
    this.#written = snapshot;
    const list = host.structuredData ? breadcrumbList(snapshot.usualTrail) : null;
    const page = snapshot.context?.page.url.href;
    // A relative link leads elsewhere from each address.
    if (host.structuredData) followPage(host);
    this.ask(
      keeperOf,
      list && page ? { stack: host.stack, list, page, onConflict: this.#onConflict } : undefined,
    );
  }
}

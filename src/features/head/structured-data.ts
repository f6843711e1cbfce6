import { html, render } from 'lit';
import {
  breadcrumbList,
  isCertain,
  scriptText,
  type BreadcrumbList,
} from '../../core/output/breadcrumb-list.js';
import { mistake } from '../../core/errors/errors.js';
import { isString } from '../../core/guards.js';
import { OWN_LIST_ATTRIBUTE } from '../../core/output/present.js';
import { findLists, saysTheSame, type FoundLists } from '../../core/output/read-json-ld.js';
import { keywordOf } from '../../core/text.js';
import { perDocument } from '../../elements/dom.js';
import { reportError } from '../../elements/events.js';
import type { Snapshot } from '../../elements/snapshot.js';
import { followPage } from '../../elements/page-watcher.js';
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
  readonly list: BreadcrumbList | null;
  /** No name in it is guessed or missing. */
  readonly isCertain: boolean;
  readonly page: string;
  /** The page has another list that cannot be switched off. */
  readonly onConflict: () => void;
}

/** A script with lists that the element has not written. */
interface Foreign extends FoundLists {
  readonly script: HTMLScriptElement;
  /** It is the page's word on this address: not left from another, nor a server's copy of a trail. */
  readonly isStated: boolean;
}

/** Gives a document each list that is wanted. It never detaches a script of the page's. */
class ListKeeper extends HeadKeeper<WantedList> {
  /** The address at which each script has got its text. */
  readonly #origins = new WeakMap<Element, { text: string; address: string }>();

  protected write(): void {
    const scripts = [...this.document.getElementsByTagName('script')].filter(
      ({ type }) => type === OFF_TYPE || keywordOf(type) === TYPE,
    );
    const foreign = scripts
      .filter((script) => !script.hasAttribute(OWN_LIST_ATTRIBUTE))
      .map((script) => this.#read(script))
      .filter(({ lists }) => lists.length);
    const { missing, off } = this.#plan(foreign);
    for (const one of foreign) {
      const isOff = one.isStandalone && off.has(one);
      if (isOff !== (one.script.type === OFF_TYPE)) one.script.type = isOff ? OFF_TYPE : TYPE;
    }
    for (const script of scripts)
      if (script.hasAttribute(OWN_LIST_ATTRIBUTE) && !missing.delete(script.text)) script.remove();
    for (const text of missing) this.document.head?.append(createScript(text) ?? '');
  }

  #read(script: HTMLScriptElement): Foreign {
    const { text } = script;
    if (this.#origins.get(script)?.text !== text)
      this.#origins.set(script, { text, address: this.address });
    const isStated =
      this.#origins.get(script)?.address === this.address &&
      !this.wanted.has(script.parentElement!);
    return { script, isStated, ...findLists(text) };
  }

  /** The lists to write, and those to switch off. A page may have several, so each trail takes over at most one. */
  #plan(foreign: readonly Foreign[]): { missing: Set<string>; off: Set<Foreign> } {
    const byStack = new Map([...this.wanted.values()].map((wanted) => [wanted.stack, wanted]));
    const trails = [...byStack.values()].flatMap(({ list, ...rest }) =>
      list ? { list, ...rest } : [],
    );
    const like = (list: FoundLists['lists'][number] | BreadcrumbList, page: string): Foreign[] =>
      foreign.filter(({ lists }) => lists.some((one) => saysTheSame(one, list, page)));
    const twins = trails.map(({ list, page }) => like(list, page));
    const missing = new Set<string>();
    const off = new Set(foreign.filter(({ isStated }) => trails.length && !isStated));

    for (const [i, { list, page, isCertain, onConflict }] of trails.entries()) {
      const [twin, ...copies] = twins[i]!;
      const others = foreign.filter((one) => !twins.flat().includes(one));
      if (!isCertain && others.some(({ isStated }) => isStated) && !twin?.isStated) continue;
      for (const copy of copies) off.add(copy);
      if (twin) {
        off.delete(twin);
        continue;
      }
      const standalone = others.filter(({ isStandalone }) => isStandalone);
      const [replaced] = (standalone.find((one) => !off.has(one)) ?? standalone[i])?.lists ?? [];
      for (const one of replaced ? like(replaced, page) : []) off.add(one);
      // The page's other data may refer to the list that ours replaces.
      const id = replaced?.['@id'];
      missing.add(scriptText(isString(id) ? { ...list, '@id': id } : list));
      if (others.length > standalone.length) onConflict();
    }
    return { missing, off };
  }
}

const keeperOf = perDocument((document) => new ListKeeper(document, 'script'));

/** Keeps the document's JSON-LD in step with a trail that has `structured-data`. */
export class StructuredData extends HeadFeature<WantedList> {
  static readonly id = 'structured-data';
  protected readonly keeperOf = keeperOf;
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

  protected wantedFor({ usualTrail, context }: Snapshot): WantedList | undefined {
    const { host } = this;
    if (!host.structuredData || !context) return undefined;
    // A relative link leads elsewhere from each address.
    followPage(host);
    return {
      stack: host.stack,
      list: breadcrumbList(usualTrail),
      isCertain: isCertain(usualTrail),
      page: context.page.url.href,
      onConflict: this.#onConflict,
    };
  }
}

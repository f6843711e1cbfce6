import type { Attributes, CrumbInit, SourceCrumb } from '../core/crumb.js';
import { MAX_CRUMBS, mistake, type ErrorHandler } from '../core/errors.js';
import { BUILT_MARK, PLACEHOLDER_MARK } from '../core/present.js';
import { collapseSpaces, keywordOf } from '../core/text.js';
import { BcCrumb } from './crumb.js';
import { CONTENT_CHANGES, isElement } from './dom.js';
import type { OptionsElement } from './options-element.js';
import { readMarkup, type Markup } from './read-markup.js';

/** What was read of a `<bc-crumb>`. It goes along with its crumb, since reading the DOM is slow. */
export interface Written {
  readonly element: BcCrumb;
  readonly text: string;
  /** There if it holds more than text. */
  readonly markup: Markup | undefined;
}

/** A crumb of any source. */
export interface TrailCrumb extends SourceCrumb {
  readonly written?: Written;
}

/** A trail's other children, by their slots' names. A sitemap in a script stands in for `src`. */
export type Extras = Partial<Record<string, Element>>;

export interface MarkupReading {
  readonly sources: readonly TrailCrumb[];
  readonly extras: Extras;
  /** `bc-trail build` has written the crumbs that would be guessed. */
  readonly isBuilt: boolean;
}

/**
 * What a `<bc-crumb>` passes on to its link, where routers look for it. Not the hooks of test
 * tools, which must find one element only.
 */
const LINK_ATTRIBUTE =
  /^(target|rel|download|hreflang|referrerpolicy|data-(?!test|cy$|qa$|v-|shown$|bc-(?!keep)).+)$/;

function linkAttributes(element: BcCrumb, names: string[]): Attributes | undefined {
  const passed = names.filter((name) => LINK_ATTRIBUTE.test(name));
  if (!passed.length) return undefined;
  return Object.fromEntries(passed.map((name) => [name, element.getAttribute(name)?.trim()]));
}

function readCrumb(element: BcCrumb, number: number, report: ErrorHandler): TrailCrumb | undefined {
  const names = element.getAttributeNames();
  const given = <Name extends keyof BcCrumb>(name: Name): BcCrumb[Name] | undefined =>
    names.includes(name) ? element[name] : undefined;

  const markup = element.firstElementChild ? readMarkup(element) : undefined;
  const text = markup?.text ?? collapseSpaces(element.textContent);
  const i18n = given('i18n')?.trim();
  const label = collapseSpaces(given('label')) || text || i18n;
  // With no child either, the parser or a framework has yet to fill it.
  if (!label && !markup) return undefined;
  // A last child may still be in the parser's hands.
  if (!label && (element.nextSibling || element.ownerDocument.readyState !== 'loading'))
    report(
      mistake(`<bc-crumb> number ${number} has no text for a reader. Give it a label attribute.`),
    );

  const init: CrumbInit = {
    label: label ?? '',
    href: (isElement(markup?.link) ? markup.link : element).getAttribute('href') ?? undefined,
    key: given('key')?.trim(),
    data: element.crumbData,
    i18n,
    current: given('current'),
    only: given('only') || undefined,
    except: given('except') || undefined,
    match: given('match'),
    attributes: linkAttributes(element, names),
    provisional: names.includes(PLACEHOLDER_MARK),
  };
  const pending = init.provisional && element.getAttribute('aria-busy') === 'true';
  return { init, source: 'markup', pending, written: { element, text, markup } };
}

/** The trail's children, followed as they change. */
export class MarkupSource {
  readonly #host: OptionsElement;
  readonly #observer = new MutationObserver((records) => this.#onChanges(records));

  constructor(host: OptionsElement) {
    this.#host = host;
    this.#observer.observe(host, { ...CONTENT_CHANGES, attributes: true });
  }

  read(report: ErrorHandler): MarkupReading {
    this.#observer.takeRecords();
    const crumbs: TrailCrumb[] = [];
    const extras: Extras = {};
    let child = this.#host.firstElementChild;
    // One past the limit is enough for it to be reported.
    for (; child && crumbs.length <= MAX_CRUMBS; child = child.nextElementSibling) {
      if (child.hasAttribute('hidden')) continue;
      if (child instanceof BcCrumb) {
        const crumb = readCrumb(child, crumbs.length + 1, report);
        if (crumb) crumbs.push(crumb);
      } else {
        const name = child.matches('script[type="application/json" i]')
          ? 'src'
          : child.getAttribute('slot');
        if (name) extras[keywordOf(name)] = child;
      }
    }
    const isBuilt = crumbs.some(({ written }) => written?.element.hasAttribute(BUILT_MARK));
    return { sources: crumbs, extras, isBuilt };
  }

  /** Makes changes to the author's nodes that the trail must not answer. */
  quietly(change: () => void): void {
    this.#onChanges(this.#observer.takeRecords());
    change();
    this.#observer.takeRecords();
  }

  #onChanges(records: MutationRecord[]): void {
    // The trail's options announce themselves, and its class or style are no news.
    const isNews = ({ target, attributeName }: MutationRecord): boolean =>
      target !== this.#host || /^(role|aria-label|data-bc-|$)/.test(attributeName ?? '');
    if (records.some(isNews)) this.#host.requestUpdate();
  }
}

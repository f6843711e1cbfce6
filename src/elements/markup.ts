import type { CrumbInit, SourceCrumb } from '../core/crumb/types.js';
import { MAX_CRUMBS, mistake, type ErrorHandler } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';
import { BUILT_MARK, PLACEHOLDER_MARK } from '../core/output/present.js';
import { collapseSpaces, keywordOf } from '../core/text.js';
import { BcCrumb, CRUMB_PROPERTIES } from './crumb.js';
import { isElement } from './dom.js';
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
}

/** `bc-trail build` has written it, in the place of a guess. */
export const isBuilt = ({ written }: TrailCrumb): boolean =>
  !!written?.element.hasAttribute(BUILT_MARK);

/**
 * What a `<bc-crumb>` passes on to its link, where routers look for it. Not the hooks of test
 * tools, which must find one element only.
 */
const LINK_ATTRIBUTE =
  /^(target|rel|download|hreflang|referrerpolicy|data-(?!test|cy$|qa$|v-|shown$|bc-(?!keep)).+)$/;

function fieldsOf(element: BcCrumb): CrumbInit {
  const init: CrumbInit & Record<string, unknown> = { data: element.crumbData };
  for (const name of element.getAttributeNames()) {
    if (LINK_ATTRIBUTE.test(name))
      init.attributes = { ...init.attributes, [name]: element.getAttribute(name)?.trim() };
    else if (name === PLACEHOLDER_MARK) init.provisional = true;
    else if (CRUMB_PROPERTIES.includes(name)) {
      const value: unknown = Reflect.get(element, name);
      init[name] = isString(value) ? value.trim() : value;
    }
  }
  return init;
}

function readCrumb(element: BcCrumb, number: number, report: ErrorHandler): TrailCrumb | undefined {
  const init = fieldsOf(element);
  const markup = element.firstElementChild ? readMarkup(element) : undefined;
  const text = markup?.text ?? collapseSpaces(element.textContent);
  init.label = (isString(init.label) && collapseSpaces(init.label)) || text || init.i18n || '';
  // With no child either, the parser or a framework has yet to fill it.
  if (!init.label && !markup) return undefined;
  // A last child may still be in the parser's hands.
  if (!init.label && (element.nextSibling || element.ownerDocument.readyState !== 'loading'))
    report(
      mistake(`<bc-crumb> number ${number} has no text for a reader. Give it a label attribute.`),
    );

  if (isElement(markup?.link)) init.href = markup.link.getAttribute('href');
  const pending = init.provisional && element.getAttribute('aria-busy') === 'true';
  return { init, source: 'markup', pending, written: { element, text, markup } };
}

export function readChildren(host: Element, report: ErrorHandler): MarkupReading {
  const sources: TrailCrumb[] = [];
  const extras: Extras = {};
  let child = host.firstElementChild;
  // One past the limit is enough for it to be reported.
  for (; child && sources.length <= MAX_CRUMBS; child = child.nextElementSibling) {
    if (child.hasAttribute('hidden')) continue;
    if (child instanceof BcCrumb) {
      const crumb = readCrumb(child, sources.length + 1, report);
      if (crumb) sources.push(crumb);
    } else {
      const name = child.matches('script[type="application/json" i]')
        ? 'src'
        : child.getAttribute('slot');
      if (name) extras[keywordOf(name)] = child;
    }
  }
  return { sources, extras };
}

import { parsePatterns } from '../core/address/patterns.js';
import type { CrumbInit, GivenCrumb } from '../core/crumb/types.js';
import { attempt, MAX_CRUMBS, mistake, quote, type ErrorHandler } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';
import { parseMatch } from '../core/options/parsers.js';
import { BUILT_MARK, PLACEHOLDER_MARK } from '../core/output/present.js';
import { collapseSpaces, keywordOf } from '../core/text.js';
import { BcCrumb, CRUMB_PROPERTIES } from './crumb.js';
import { isElement } from './dom.js';
import { readMarkup, type Markup } from './read-markup.js';

/** What was read of a `<bc-crumb>`. It goes along with its crumb, since reading the DOM is slow. */
export interface CrumbChild {
  readonly element: BcCrumb;
  readonly text: string;
  /** There if it holds more than text. */
  readonly markup: Markup | undefined;
}

/** The `<bc-crumb>` that a crumb comes from. */
export const childOf = (given: GivenCrumb & { child?: CrumbChild }): CrumbChild | undefined =>
  given.child;

/** A trail's other children, by their slots' names. A sitemap in a script stands in for `src`. */
export type Slotted = Partial<Record<string, Element>>;

export interface MarkupReading {
  readonly markup: readonly GivenCrumb[];
  readonly slotted: Slotted;
}

/** `bc-trail build` has written it, in the place of a guess. */
export const isBuilt = (given: GivenCrumb): boolean =>
  !!childOf(given)?.element.hasAttribute(BUILT_MARK);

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

/** Parses the rules of a `<bc-crumb>`, each by itself, so that a wrong one costs only itself. */
function parseRules(init: CrumbInit, report: ErrorHandler): void {
  const where = `<bc-crumb> ${quote(init.label)}`;
  for (const field of ['only', 'except'] as const) {
    const value = init[field];
    const list = isString(value) ? value.match(/\S+/g) : value;
    init[field] = list ? attempt(() => parsePatterns(list, where, field), report) : undefined;
  }
  init.match &&= attempt(() => parseMatch(init.match, where), report);
}

function readCrumb(
  element: BcCrumb,
  number: number,
  report: ErrorHandler,
): (GivenCrumb & { child: CrumbChild }) | undefined {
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
  if (init.only || init.except || init.match) parseRules(init, report);
  const pending = init.provisional && element.getAttribute('aria-busy') === 'true';
  return { init, source: 'markup', pending, child: { element, text, markup } };
}

export function readChildren(host: Element, report: ErrorHandler): MarkupReading {
  const markup: GivenCrumb[] = [];
  const slotted: Slotted = {};
  let child = host.firstElementChild;
  // One past the limit is enough for it to be reported.
  for (; child && markup.length <= MAX_CRUMBS; child = child.nextElementSibling) {
    if (child.hasAttribute('hidden')) continue;
    if (child instanceof BcCrumb) {
      const crumb = readCrumb(child, markup.length + 1, report);
      if (crumb) markup.push(crumb);
    } else {
      const name = child.matches('script[type="application/json" i]')
        ? 'src'
        : child.getAttribute('slot');
      if (name) slotted[keywordOf(name)] = child;
    }
  }
  return { markup, slotted };
}

import { parsePatterns } from '../../core/address/patterns.js';
import type { CrumbInit, GivenCrumb } from '../../core/crumb/types.js';
import { attempt, mistake, quote, type ErrorHandler } from '../../core/errors/errors.js';
import { parseJson } from '../../core/errors/json.js';
import { isString } from '../../core/guards.js';
import { parseMatch } from '../../core/options/parsers.js';
import { GUESS_ATTRIBUTE, PLACEHOLDER_ATTRIBUTE } from '../../core/output/present.js';
import { collapseSpaces, parseFlag } from '../../core/text.js';
import { CRUMB_FLAGS, CRUMB_PROPERTIES, type BcCrumb } from '../crumb.js';
import { isElement } from '../dom.js';
import type { CrumbChild } from './crumb-child.js';
import { readMarkup } from './read-markup.js';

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
    else if (name === PLACEHOLDER_ATTRIBUTE) init.provisional = true;
    else if (CRUMB_PROPERTIES.includes(name)) {
      const value: unknown = Reflect.get(element, name) ?? element.getAttribute(name);
      init[name] = CRUMB_FLAGS.includes(name)
        ? parseFlag(value)
        : isString(value)
          ? value.trim()
          : value;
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

function parseMenu(json: string, label: unknown, report: ErrorHandler): CrumbInit['menu'] {
  const where = `The menu of <bc-crumb> ${quote(label)}`;
  const parse = (): unknown =>
    parseJson(json, where, 'an array such as [{ "label": "A", "href": "/a" }]');
  return (json ? attempt(parse, report) : undefined) as CrumbInit['menu'];
}

/** A crumb that has yet to be filled is skipped, but holds its place. */
export function readCrumb(
  element: BcCrumb,
  number: number,
  report: ErrorHandler,
): GivenCrumb & { child: CrumbChild } {
  const init = fieldsOf(element);
  const markup = element.firstElementChild ? readMarkup(element) : undefined;
  const text = markup?.text ?? collapseSpaces(element.textContent);
  init.label = (isString(init.label) && collapseSpaces(init.label)) || text || init.i18n || '';
  const skipped = !init.label && !markup;
  // One with nothing at all may be waiting for a script, and a last child for the parser.
  if (
    !init.label &&
    (markup || init.href) &&
    (element.nextSibling || element.ownerDocument.readyState !== 'loading')
  )
    report(
      mistake(`<bc-crumb> number ${number} has no text for a reader. Give it a label attribute.`),
    );

  if (isElement(markup?.link)) init.href = markup.link.getAttribute('href');
  if (init.only || init.except || init.match) parseRules(init, report);
  if (isString(init.menu)) init.menu = parseMenu(init.menu, init.label, report);
  const pending = init.provisional && element.getAttribute('aria-busy') === 'true';
  const isGuess = element.hasAttribute(GUESS_ATTRIBUTE);
  return { init, source: 'markup', pending, skipped, isGuess, child: { element, text, markup } };
}

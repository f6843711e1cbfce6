import { parsePatterns } from '../address/patterns.js';
import {
  attempt,
  checkObject,
  labelTooLong,
  MAX_CRUMBS,
  MAX_LABEL_LENGTH,
  mistake,
  quote,
  tooManyCrumbs,
  wrongValue,
  type ErrorHandler,
} from '../errors/errors.js';
import { isArray, isFunction, isIterable, isObject, isString } from '../guards.js';
import { parseMatch } from '../options/parsers.js';
import { capitalize, parseFlag } from '../text.js';
import type { Attributes, CrumbInit, Href, Label } from './types.js';

const SAFE_ATTRIBUTE = /^(?!on|(href|style|part|aria-current)$)[a-z][\w:.-]*$/i;

export const isMarkup = (value: unknown): value is Exclude<Label, string | number> =>
  isObject(value) && ('textContent' in value || '_$litType$' in value);

export const isLabel = (value: unknown): value is Label =>
  isString(value) ? value.trim() !== '' : Number.isFinite(value) || isMarkup(value);

export const isHref = (value: unknown): value is Href =>
  value == null || isString(value) || value instanceof URL;

/** Only its functions and its message read a crumb's `params`. */
export const usesParams = (init: CrumbInit): boolean =>
  !!init.i18n || Object.values(init).some(isFunction);

/** Adds what helps to find a crumb to its place: `Crumb 3 ("Saws")` or `Crumb 3 (href "/a")`. */
export function describeCrumb(place: string, { label, href }: CrumbInit): string {
  if (isString(label) && label.trim()) return `${place} (${quote(label)})`;
  return isString(href) ? `${place} (href ${quote(href)})` : place;
}

export const crumbAt = (index: number, init: CrumbInit): string =>
  describeCrumb(`Crumb ${index + 1}`, init);

export function checkAttributes(
  attributes: unknown,
  where: string,
): asserts attributes is Attributes | undefined {
  if (attributes == null) return;
  checkObject(attributes, where, 'attributes');
  for (const name in attributes) {
    if (SAFE_ATTRIBUTE.test(name)) continue;
    throw mistake(
      `${where} has ${quote(name)} in its attributes. Write a plain attribute name, other than a handler, href, style, part or aria-current.`,
    );
  }
}

function checkLabel(init: CrumbInit, where: string): void {
  const { label, i18n, placeholder } = init;
  // With only a placeholder, the label is on its way.
  const given = label ?? i18n ?? placeholder;
  if (given == null || (isString(given) && !given.trim())) {
    const other = ['title', 'name', 'text'].find((field) => field in init);
    const advice = other
      ? `Write label in place of ${other}, and href for its link`
      : 'Give it a label or an i18n key';
    throw mistake(`${where} has no label. ${advice}.`);
  }
  if (!isLabel(given) && !isFunction(given))
    throw wrongValue(where, 'label', given, 'text, a number, markup or a function');
  if (isString(label) && label.length > MAX_LABEL_LENGTH) throw labelTooLong(where);
}

function checkFields(init: CrumbInit, where: string): void {
  const { href, signal, key } = init;
  if (!isHref(href) && !isFunction(href))
    throw wrongValue(where, 'href', href, 'a string, a URL or a function');
  if (signal && !signal.addEventListener)
    throw wrongValue(where, 'signal', signal, 'an AbortSignal');
  // Plain JavaScript often has a record's id as the key.
  if (!isString(key ?? '') && !Number.isFinite(key))
    throw wrongValue(where, 'key', key, 'a string');
  for (const field of ['i18n', 'placeholder'] as const)
    if (!isString(init[field] ?? '')) throw wrongValue(where, field, init[field], 'a string');
  for (const field of ['only', 'except'] as const)
    if (init[field] != null) parsePatterns(init[field], where, field);
}

/** Throws if `value` is no usable crumb. Gives a copy, so later changes to `value` do not count. */
export function checkCrumb(value: unknown, place: string): CrumbInit {
  if (!isObject(value))
    throw mistake(
      `${place} is ${quote(value)}. Write a crumb, such as { label: "A", href: "/a" }.`,
    );
  const init: CrumbInit = { ...value };
  // As an untitled page gives it.
  if (init.placeholder && isString(init.label) && !init.label.trim()) init.label = undefined;
  const { attributes, current, match } = init;
  const where = describeCrumb(place, init);

  checkLabel(init, where);
  checkFields(init, where);
  checkAttributes(attributes, where);

  if (attributes) init.attributes = { ...attributes };
  if (current && isString(current)) init.current = parseFlag(current);
  if (match) init.match = parseMatch(match, where);
  return init;
}

/** What `condition && crumb` leaves in a list. */
const isGap = (value: unknown): boolean => value == null || value === false;

/** Runs `check` on each crumb. It stops at the limit, so an endless iterable is refused too. */
export function mapCrumbs<T>(
  values: unknown,
  check: (value: unknown, place: string) => T,
  inherited = 0,
): T[] {
  if (!isIterable(values)) throw wrongValue('The trail', 'crumbs', values, 'an array of crumbs');
  const crumbs: T[] = [];
  let number = inherited;
  for (const value of values) {
    if (++number > MAX_CRUMBS) throw tooManyCrumbs();
    if (!isGap(value)) crumbs.push(check(value, `Crumb ${number}`));
  }
  return crumbs;
}

export const checkCrumbs = (values: unknown, inherited?: number): CrumbInit[] =>
  mapCrumbs(values, checkCrumb, inherited);

/** For a list from a template, where nobody could catch an error: a wrong item costs only itself. */
export function usableItems(items: unknown, report: ErrorHandler, list: string): CrumbInit[] {
  return checkedItems(items, report, list).filter((item) => !!item);
}

/** The same for `items`. If the page's own crumb is lost, its parent must not pass for the page. */
export function usableTrail(items: unknown, report: ErrorHandler): CrumbInit[] {
  const checked = checkedItems(items, report, 'items');
  const crumbs = checked.filter((item) => !!item);
  if (!checked.at(-1) && crumbs.length) crumbs.at(-1)!.current ??= false;
  return crumbs;
}

/** An item that is wrong is `undefined`, and so is all that lies past the limit. */
function checkedItems(
  items: unknown,
  report: ErrorHandler,
  list: string,
): (CrumbInit | undefined)[] {
  if (!isArray(items)) {
    report(wrongValue('The trail', list, items, 'an array of crumbs'));
    return [];
  }
  const checked = items
    .slice(0, MAX_CRUMBS)
    .flatMap((item, i) =>
      isGap(item) ? [] : attempt(() => checkCrumb(item, `Crumb ${i + 1} of ${list}`), report),
    );
  if (items.length <= MAX_CRUMBS) return checked;
  report(tooManyCrumbs(list === 'items' ? undefined : capitalize(list, 'en')));
  return [...checked, undefined];
}

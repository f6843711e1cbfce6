import {
  check,
  isFunction,
  isObject,
  isString,
  MAX_CRUMBS,
  MAX_LABEL_LENGTH,
  quote,
  tooMany,
} from './errors.js';
import { parseMatch } from './match.js';
import { checkPattern } from './patterns.js';
import type { CrumbInit, Href, Label, Params } from './types.js';

/** What the library knows about a crumb it made. A symbol survives copying and stays out of JSON. */
export const ORIGIN = Symbol();

export interface Origin {
  params?: Params;
  /** Its label is a placeholder. */
  provisional?: boolean;
  /** It follows from the address, so its link is relative to the site's base. */
  derived?: boolean;
}

export interface SourceInit extends CrumbInit {
  [ORIGIN]?: Origin;
}

export const isRich = (value: unknown): value is Exclude<Label, string | number> =>
  isObject(value) && ('textContent' in value || '_$litType$' in value);

export const isLabel = (value: unknown): value is Label =>
  isString(value) ? !!value.trim() : Number.isFinite(value) || isRich(value);

export const isHref = (value: unknown): value is Href =>
  isString(value ?? '') || value instanceof URL;

export const badLabel = 'non-blank text or markup';

export const labelTooLong = (): RangeError => tooMany('characters in a label', MAX_LABEL_LENGTH);

export const checkAttributes = (attributes: unknown): void => {
  check(isObject(attributes ?? {}), 'attributes', 'an object');
  for (const name in attributes as object) {
    check(
      /^(?!on|(href|style|part|aria-current)$)[a-z][\w:.-]*$/i.test(name),
      `attributes: ${quote(name)}`,
      'a safe name',
    );
  }
};

/** Throws if `value` is no usable crumb. Gives a copy, so later changes to `value` do not count. */
export const checkInit = (value: unknown): CrumbInit => {
  check(isObject(value), 'a crumb', 'an object');
  const init: CrumbInit = { ...value };
  const { label, href, match, signal } = init;

  check(isLabel(label ?? init.i18n) || isFunction(label), 'label', badLabel);
  if (isString(label) && label.length > MAX_LABEL_LENGTH) throw labelTooLong();
  check(isHref(href) || isFunction(href), 'href', 'a string or URL');
  check(!signal || signal.addEventListener, 'signal', 'an AbortSignal');
  for (const name of ['key', 'i18n', 'placeholder'] as const)
    check(isString(init[name] ?? ''), name, 'a string');
  for (const name of ['only', 'except'] as const) {
    for (const pattern of [init[name] ?? []].flat()) checkPattern(pattern, name);
  }
  if (match) init.match = parseMatch(match);
  checkAttributes(init.attributes);
  if (init.attributes) init.attributes = { ...init.attributes };
  return init;
};

/** Stops at the limit, so an endless iterable is refused too. */
export const checkInits = (
  values: Iterable<unknown>,
  taken = 0,
  checkOne = checkInit,
): CrumbInit[] => {
  check(isObject(values) && Symbol.iterator in values, 'crumbs', 'an array');
  return Array.from(values, (value, i) => {
    if (taken + i >= MAX_CRUMBS) throw tooMany();
    return checkOne(value);
  });
};

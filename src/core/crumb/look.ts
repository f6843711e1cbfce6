import { wrongValue, type ErrorHandler } from '../errors/errors.js';
import { isArray, isFunction, isObject, isPromise, isString } from '../guards.js';
import { parseFlag } from '../text.js';
import { crumbAt, isMarkup } from './check.js';
import type { Attributes, CrumbInit, Label, Lazy } from './types.js';

export type Menu = NonNullable<CrumbInit['menu']>;

// Programs may pass another library's values in these fields, so none of them throws.

/** One character, or one emoji with all its parts. Longer text is most likely a class name. */
const SIGN =
  /^(\p{Regional_Indicator}{2}|\S[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]*(\u200d\S[\p{M}\p{Emoji_Modifier}]*)*)$/u;

const isOn = (value: unknown): boolean =>
  !isFunction(value) && !isObject(value) && parseFlag(value);

const isCrumbLike = (item: unknown): boolean =>
  isObject(item) && (item.label ?? item.i18n ?? item.placeholder) != null;

export const iconOf = ({ icon }: CrumbInit): Label | undefined =>
  isMarkup(icon) || (isString(icon) && SIGN.test(icon)) ? icon : undefined;

export const showsOnlyIcon = (init: CrumbInit): boolean => isOn(init.iconOnly) && !!iconOf(init);

export const isDisabled = ({ disabled }: CrumbInit): boolean => isOn(disabled);

export const separatorOf = ({ separator }: CrumbInit): string | undefined =>
  isString(separator) ? separator : undefined;

export const menuOf = ({ menu }: CrumbInit): Menu | undefined =>
  isFunction(menu) || (isArray(menu) && menu.some(isCrumbLike)) ? menu : undefined;

/** Those of a crumb's attributes that are about its words, and so hold for a crumb without a link too. */
export const textAttributes = ({ attributes }: CrumbInit): Attributes | undefined =>
  attributes &&
  Object.fromEntries(
    Object.entries(attributes).filter(([name]) => /^(lang|dir|title|translate)$/.test(name)),
  );

/** Edits a value, or what a function will give for it. */
function mapLazy<T>(lazy: Lazy<T>, edit: (value: T) => T): Lazy<T> {
  if (!isFunction(lazy)) return edit(lazy);
  return (context) => {
    const value = lazy(context);
    return isPromise(value) ? value.then(edit) : edit(value);
  };
}

/** The same menu, with each address respelt, and with these fields in the items that lack them. */
export function mapMenu(menu: Menu, respell: (href: string) => string, shared?: CrumbInit): Menu {
  const respelt = (item: CrumbInit): CrumbInit => ({
    ...shared,
    ...item,
    href: mapLazy(item.href, (href) => (isString(href) ? respell(href) : href)),
  });
  return mapLazy(menu, (items) =>
    isArray(items) ? items.map((item) => (isObject(item) ? respelt(item) : item)) : items,
  );
}

export const orderOf = ({ order }: CrumbInit): number => (Number.isFinite(order) ? order! : 0);

/** Reports each of these fields that is given and cannot be used. */
export function reportUnusableLook(init: CrumbInit, index: number, report: ErrorHandler): void {
  const { icon, separator, menu, order } = init;
  const refuse = (field: keyof CrumbInit, wanted: string): void =>
    report(wrongValue(crumbAt(index, init), field, init[field], wanted));
  if (icon && !iconOf(init)) refuse('icon', 'markup, such as a Node, or one sign');
  if (separator && !isString(separator)) refuse('separator', 'text');
  if (menu && !menuOf(init) && !(isArray(menu) && !menu.some(Boolean)))
    refuse('menu', 'an array such as [{ label: "A", href: "/a" }], or a function that gives one');
  if (order && !orderOf(init)) refuse('order', 'a number');
}

import type { Attributes, Crumb } from '../core/crumb.js';
import type { TrailOptions } from '../core/options.js';
import { present } from '../core/present.js';
import type { Resolved } from '../core/resolved.js';
import type { BcCrumb } from './crumb.js';
import { classNames, isElement } from './dom.js';
import type { TrailCrumb, Written } from './markup.js';
import type { Markup } from './read-markup.js';

/** A crumb, ready to draw. */
export interface Item {
  readonly crumb: Crumb;
  /** The `<bc-crumb>` that it comes from. */
  readonly element: BcCrumb | undefined;
  /** That element, which then shows through a slot, or what shows in its place. */
  readonly content: Node | string;
  /** There if the content is more than text. */
  readonly markup?: Markup;
  /** The content is the user's choice for this crumb, and shows as it is. */
  readonly isCustom?: boolean;
  /** The content's own link or button. */
  readonly control?: HTMLElement;
  /** The trail makes a link for it. */
  readonly linked: boolean;
  readonly ariaCurrent: string | undefined;
  /** The accessible name, if what shows does not spell out the label. */
  readonly name?: string;
  /** For its list item: how the content is laid out. */
  readonly classes?: string;
  /** For its link or text. */
  readonly attributes: Attributes;
}

type Source = Resolved<TrailCrumb>;
export type ItemOptions = Pick<TrailOptions, 'linkCurrent' | 'currentType'>;

/** The label as text. The other kinds start from this one. */
export function textItem(resolved: Source, options: ItemOptions, interactive?: boolean): Item {
  const { crumb, from, init, pending } = resolved;
  const { linked, ariaCurrent } = present(resolved, options, interactive);
  const part = classNames(
    linked ? 'link' : 'text',
    crumb.current && 'current',
    crumb.external && 'external',
    pending && 'pending',
  );
  const attributes = {
    part,
    'aria-current': ariaCurrent,
    'aria-busy': pending && 'true',
    ...(linked && { href: crumb.href, ...init.attributes }),
  };
  return {
    crumb,
    element: from.written?.element,
    content: crumb.label,
    linked,
    ariaCurrent,
    attributes,
  };
}

/** Gives an item a name of its own. Only a link or an image can have one. */
export function withName(item: Item, name: string | undefined): Item {
  if (!name || item.control) return { ...item, name };
  const attributes = { 'aria-label': name, role: !item.linked && 'img', ...item.attributes };
  return { ...item, name, attributes };
}

/** The author's element as it is. Without a link of the trail's, `aria-current` goes on that. */
function slottedItem(resolved: Source, options: ItemOptions, { element, markup }: Written): Item {
  const item = textItem(resolved, options, markup?.interactive);
  const attributes = { ...item.attributes, 'aria-current': item.linked && item.ariaCurrent };
  return {
    ...item,
    content: element,
    markup,
    classes: markup?.hasIcon ? 'pieces' : '',
    attributes,
  };
}

/** Markup with its own link or button. `pieces` are set in a row; an `own-link` is styled by its crumb. */
export function controlItem(
  resolved: Source,
  options: ItemOptions,
  markup: Markup,
  control: HTMLElement,
): Item {
  const item = textItem(resolved, options, true);
  const { node, link, hasIcon, hasMore, isOpen } = markup;
  const isOwnLink = !!item.element && link?.parentNode === item.element;
  const classes = classNames(
    (hasIcon || !link) && 'pieces',
    isOwnLink && 'own-link',
    isOwnLink && hasMore && !hasIcon && 'with-more',
    isOpen && 'open',
  );
  const attributes = { ...item.attributes, 'aria-current': false };
  return { ...item, content: node, markup, control, classes, attributes };
}

export function toItem(resolved: Source, options: ItemOptions): Item {
  const { from, label, crumb } = resolved;
  const { written } = from;
  if (!written?.text && !written?.markup) return textItem(resolved, options);
  const { markup, text } = written;
  const item = isElement(markup?.control)
    ? controlItem(resolved, options, markup, markup.control)
    : slottedItem(resolved, options, written);
  return label === text ? item : withName(item, crumb.label);
}

import { separatorOf, textAttributes } from '../core/crumb/look.js';
import type { Attributes, Crumb, ResolvedCrumb } from '../core/crumb/types.js';
import type { TrailOptions } from '../core/options/table.js';
import { appearanceOf } from '../core/output/present.js';
import { childOf, type CrumbChild } from './children/crumb-child.js';
import type { Markup } from './children/read-markup.js';
import type { BcCrumb } from './crumb.js';
import { classNames, cssText, isElement } from './dom.js';

/** A crumb, ready to draw. */
export interface ShownCrumb {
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
  /** It stands before the content. */
  readonly icon?: Node;
  /** The text after it, if that is not the trail's. */
  readonly separator?: string;
  /** Draws what stands between it and its separator. */
  readonly addition?: () => unknown;
  /** For its list item: how the content is laid out. */
  readonly classes: string;
  /** For its link or text. */
  readonly attributes: Attributes;
}

export type LinkOptions = Pick<TrailOptions, 'linkCurrent' | 'currentType'>;

/** An item that is being made. */
type Draft = { -readonly [Field in keyof ShownCrumb]: ShownCrumb[Field] } & {
  attributes: Record<string, Attributes[string]>;
};

/** The label as text. The other kinds start from this one. */
export function showAsText(resolved: ResolvedCrumb, options: LinkOptions, markup?: Markup): Draft {
  const { crumb, given, pending } = resolved;
  const { linked, ariaCurrent } = appearanceOf(resolved, options, markup?.interactive);
  const attributes: Draft['attributes'] = {
    part: `${linked ? 'link' : 'text'}${crumb.current ? ' current' : ''}${crumb.external ? ' external' : ''}${pending ? ' pending' : ''}${crumb.disabled ? ' disabled' : ''}`,
  };
  if (ariaCurrent) attributes['aria-current'] = ariaCurrent;
  if (pending) attributes['aria-busy'] = 'true';
  if (linked) Object.assign(attributes, { href: crumb.href }, given.init.attributes);
  else Object.assign(attributes, textAttributes(given.init));
  const element = childOf(given)?.element;
  const isTextless = markup && !markup.textNodes.length && markup.hasIcon;
  // An icon alone gets its label beside it in the menu.
  if (isTextless) attributes.style = `--bc-label: ${cssText(crumb.label)}`;
  const classes = markup?.hasIcon || markup?.hasBlock ? 'pieces' : '';
  return {
    crumb,
    element,
    content: markup?.node ?? crumb.label,
    markup,
    linked,
    ariaCurrent,
    separator: separatorOf(given.init),
    classes,
    attributes,
  };
}

/** Gives an item a name of its own. Only a link or an image can have one. */
export function withName(item: ShownCrumb, name: string): ShownCrumb {
  if (item.control) return { ...item, name };
  const attributes = { 'aria-label': name, role: !item.linked && 'img', ...item.attributes };
  return { ...item, name, attributes };
}

/** The blank description keeps Chromium from speaking the tooltip after the label. */
export const withTooltip = ({ crumb, attributes, linked }: ShownCrumb): Attributes =>
  attributes.title
    ? attributes
    : { 'aria-description': linked && ' ', ...attributes, title: crumb.label };

/** Gives an item more classes for its list item, and more declarations for the style of its body. */
export const restyled = (item: ShownCrumb, classes: string, style?: string): ShownCrumb => ({
  ...item,
  classes: classNames(item.classes, classes),
  attributes: {
    ...item.attributes,
    style: [item.attributes.style, style].filter(Boolean).join(';') || undefined,
  },
});

/** The author's element as it is. Without a link of the trail's, `aria-current` goes on that. */
function showSlotted(
  resolved: ResolvedCrumb,
  options: LinkOptions,
  { element, markup }: CrumbChild,
): ShownCrumb {
  const item = showAsText(resolved, options, markup);
  item.content = element;
  if (!item.linked) item.attributes['aria-current'] = undefined;
  return item;
}

/** Markup with its own link or button. `pieces` are set in a row; an `own-link` is styled by its crumb. */
export function showWithControl(
  resolved: ResolvedCrumb,
  options: LinkOptions,
  markup: Markup,
  control: HTMLElement,
): ShownCrumb {
  const item = showAsText(resolved, options, markup);
  const { link, hasIcon, hasMore } = markup;
  const isOwnLink = link && link.parentNode === item.element;
  item.control = control;
  item.attributes['aria-current'] = undefined;
  item.classes = classNames(
    (hasIcon || markup.hasBlock || !link) && 'pieces',
    isOwnLink && 'own-link',
    // A drop-down that is positioned, and no popover, would be cut off along with a shortened label.
    markup.node.querySelector('details[open], [aria-expanded=true]') && 'open',
    isOwnLink && hasMore && !hasIcon && 'with-more',
  );
  return item;
}

export function showCrumb(resolved: ResolvedCrumb, options: LinkOptions): ShownCrumb {
  const { given, label, crumb } = resolved;
  const child = childOf(given);
  if (!child?.text && !child?.markup) return showAsText(resolved, options);
  const { markup, text } = child;
  // The author's link stays as it is, and out of sight.
  if (crumb.disabled && markup?.link) return showAsText(resolved, options);
  const item = isElement(markup?.control)
    ? showWithControl(resolved, options, markup, markup.control)
    : showSlotted(resolved, options, child);
  return label === text ? item : withName(item, crumb.label);
}

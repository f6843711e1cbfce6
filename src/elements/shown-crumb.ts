import type { Attributes, Crumb, ResolvedCrumb } from '../core/crumb/types.js';
import type { TrailOptions } from '../core/options/table.js';
import { appearanceOf } from '../core/output/present.js';
import { childOf, type CrumbChild } from './children/crumb-child.js';
import type { Markup } from './children/read-markup.js';
import type { BcCrumb } from './crumb.js';
import { classNames, isElement } from './dom.js';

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
    part: `${linked ? 'link' : 'text'}${crumb.current ? ' current' : ''}${crumb.external ? ' external' : ''}${pending ? ' pending' : ''}`,
  };
  if (ariaCurrent) attributes['aria-current'] = ariaCurrent;
  if (pending) attributes['aria-busy'] = 'true';
  if (linked) Object.assign(attributes, { href: crumb.href }, given.init.attributes);
  const element = childOf(given)?.element;
  const classes = markup?.hasIcon ? 'pieces' : '';
  return {
    crumb,
    element,
    content: markup?.node ?? crumb.label,
    markup,
    linked,
    ariaCurrent,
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
    (hasIcon || !link) && 'pieces',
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
  const item = isElement(markup?.control)
    ? showWithControl(resolved, options, markup, markup.control)
    : showSlotted(resolved, options, child);
  return label === text ? item : withName(item, crumb.label);
}

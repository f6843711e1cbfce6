import { isMarkup } from '../core/check-crumb.js';
import type { Attributes, Crumb, Label } from '../core/crumb.js';
import { hasSameValues } from '../core/guards.js';
import type { TrailOptions } from '../core/options.js';
import { present, type Presentation } from '../core/present.js';
import { PENDING_LABEL, type Resolved } from '../core/resolved.js';
import type { BcCrumb } from './crumb.js';
import { isElement } from './dom.js';
import type { LabelContents, Markup } from './label-contents.js';
import type { TrailCrumb } from './sources/markup.js';

/** A crumb, ready to draw. */
export interface Item {
  readonly crumb: Crumb;
  /** The `<bc-crumb>` that it comes from. */
  readonly element: BcCrumb | undefined;
  /** That element, which then shows through a slot, or what shows in its place. */
  readonly content: Node | string;
  readonly hasMarkup: boolean;
  /** The content's own link or button. */
  readonly control: HTMLElement | undefined;
  /** The trail makes a link for it. */
  readonly linked: boolean;
  readonly ariaCurrent: string | undefined;
  /** The accessible name, if what shows does not spell out the label. */
  readonly name: string | undefined;
  /** For its list item: how the content is laid out. */
  readonly classes: string;
  /** For its link or text. */
  readonly attributes: Attributes;
}

export interface ItemContext {
  readonly options: Pick<TrailOptions, 'linkCurrent' | 'currentType' | 'maxLength'>;
  readonly contents: LabelContents;
  /** A link such as `#/a` would lead to the `<base>`, not stay on the page. */
  readonly spellsOutHash: boolean;
  readonly loadingName: () => string;
}

type Source = Resolved<TrailCrumb>;

/** What shows for a crumb. `markup` is there if that is more than text. */
interface Shown {
  readonly content: Node | string;
  readonly markup?: Markup;
}

const showMarkup = (markup: Markup): Shown => ({ content: markup.node, markup });

/** The author's element if it can show as it is, else the label. */
function usualContent(
  { from, init, crumb, label, content }: Source,
  contents: LabelContents,
): Shown {
  const { written } = from;
  if (!written) return content ? showMarkup(contents.of(content)) : { content: crumb.label };

  const { element, text, markup } = written;
  const isTranslated = !!init.i18n && label !== init.label;
  if (markup?.textNodes.length && isTranslated)
    return markup.hasIcon
      ? showMarkup(contents.translate(markup, crumb.label))
      : { content: crumb.label };
  if (markup) return showMarkup(markup);
  return { content: text && !isTranslated ? element : crumb.label };
}

function customContent(custom: Label, contents: LabelContents): Shown {
  return isMarkup(custom) ? showMarkup(contents.of(custom)) : { content: String(custom) };
}

/** The label, where the author's element shows something else: an icon, or other words. */
function nameOf(
  { from, init, crumb, label }: Source,
  { content, markup }: Shown,
): string | undefined {
  const { written } = from;
  if (!written || content !== written.element) return undefined;
  const spellsLabel = label === written.text && markup?.textNodes.length !== 0;
  return !spellsLabel && (written.element.label || init.i18n) ? crumb.label : undefined;
}

/** A cut or capitalised label, to draw over text that stays as it is. */
function overlayOf(
  { from, crumb, label }: Source,
  shown: Shown,
  shortLabel?: string,
): string | undefined {
  if (shown.markup) return undefined;
  const isRecased = shown.content === from.written?.element && crumb.label !== label;
  return shortLabel ?? (isRecased ? crumb.label : undefined);
}

/** `pieces` are set in a row. An `own-link` is a child of the author's element, which styles it. */
function layoutOf(markup: Markup | undefined, element: Element | undefined): string {
  if (!markup) return '';
  const { node, link, control, hasIcon } = markup;
  const isOwnLink = !!element && link?.parentNode === element;
  if (hasIcon) return isOwnLink ? 'pieces own-link' : 'pieces';
  if (!isOwnLink) return control && control !== link ? 'pieces' : '';
  const hasMore = [...node.childNodes].some(
    (child) =>
      child !== link &&
      (isElement(child) || (child.nodeType === child.TEXT_NODE && child.nodeValue?.trim())),
  );
  return hasMore ? 'own-link with-more' : 'own-link';
}

function partOf({ crumb }: Source, { linked }: Presentation, pending: boolean): string {
  const kind = linked ? 'link' : 'text';
  return `${kind}${crumb.current ? ' current' : ''}${crumb.external ? ' external' : ''}${pending ? ' pending' : ''}`;
}

function linkAttributes(
  { href = '', url, init }: Source,
  { spellsOutHash }: ItemContext,
): Attributes {
  // Other relative addresses are spelled out: the browser knows nothing of the `url` option.
  const staysAsTyped = href.startsWith('/') || (href.startsWith('#') && !spellsOutHash);
  return { href: staysAsTyped ? href : url?.href, ...init.attributes };
}

/** `custom` is what `renderCrumb` gave. */
export function toItem(
  resolved: Source,
  custom: Label | null | undefined,
  context: ItemContext,
): Item {
  const { crumb, init, pending } = resolved;
  const element = resolved.from.written?.element;
  const usual = usualContent(resolved, context.contents);
  // Replacing an own link or button would lose its handlers.
  const isCustom = custom != null && !usual.markup?.interactive;
  const shown = isCustom ? customContent(custom, context.contents) : usual;
  const { content, markup } = shown;

  const presentation = present(resolved, context.options, markup?.interactive);
  const { linked, ariaCurrent } = presentation;
  const shortLabel = isCustom ? undefined : presentation.shortLabel;
  const control = isElement(markup?.control) ? markup.control : undefined;
  const isBlank = pending && !isCustom && crumb.label === PENDING_LABEL;
  const name = isBlank ? context.loadingName() : nameOf(resolved, shown);
  const overlay = isCustom ? undefined : overlayOf(resolved, shown, shortLabel);

  const attributes: Record<string, Attributes[string]> = {
    part: partOf(resolved, presentation, pending),
  };
  // Without a link of the trail's, this goes on the author's own node.
  if (ariaCurrent && (linked || (!control && content !== element)))
    attributes['aria-current'] = ariaCurrent;
  if (pending) attributes['aria-busy'] = 'true';
  if (shortLabel) attributes.title = crumb.label;
  if (overlay) attributes['data-shown'] = overlay;
  // Markup cannot be cut without editing it, so it is clipped to about that length.
  if (shortLabel && markup) attributes.style = `--bc-own-width: ${shortLabel.length + 1}ch`;
  // A cut link is named by its title. With a label as well, Chromium would speak both.
  const isNamedByTitle = shortLabel && !('title' in (init.attributes ?? {}));
  if (!control && (name || (overlay && linked && !isNamedByTitle)))
    attributes['aria-label'] = name ?? crumb.label;
  if (!control && name && !linked) attributes.role = 'img';
  if (linked) Object.assign(attributes, linkAttributes(resolved, context));

  let classes = layoutOf(markup, element);
  // In Firefox, `::first-letter` only reaches into a link that is inline.
  if (classes === 'own-link' && crumb.label !== resolved.label) classes = 'inline-link';
  if (shortLabel && markup) classes += ' clipped';
  if (markup?.isOpen) classes += ' open';
  if (isBlank) classes += ' blank';
  return {
    crumb,
    element,
    content,
    hasMarkup: !!markup,
    control,
    linked,
    ariaCurrent,
    name,
    classes,
    attributes,
  };
}

export const isSameItem = (a: Item, b: Item): boolean =>
  a.content === b.content &&
  a.element === b.element &&
  a.control === b.control &&
  a.classes === b.classes &&
  a.name === b.name &&
  a.ariaCurrent === b.ariaCurrent &&
  hasSameValues(a.crumb, b.crumb) &&
  hasSameValues(a.attributes, b.attributes) &&
  hasSameValues(b.attributes, a.attributes);

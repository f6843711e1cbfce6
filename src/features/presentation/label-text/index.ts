import { ICON_ATTRIBUTE } from '../../../core/output/present.js';
import { splitEnd, truncate } from '../../../core/output/truncate.js';
import type { Markup } from '../../../elements/children/read-markup.js';
import { cssText, isElement } from '../../../elements/dom.js';
import { Feature } from '../../../elements/feature.js';
import type { Layout } from '../../../elements/layout/fit.js';
import { restyled, type ShownCrumb } from '../../../elements/shown-crumb.js';
import type { Snapshot } from '../../../elements/snapshot.js';
import middleStyles from './middle.css?inline';
import linkStyles from './own-link.css?inline';
import styles from './styles.css?inline';

/** The first letter decides, as it does for the browser. */
const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufeff]/u;

/** Markup cannot be cut without editing it, so it is clipped to about that length. */
function clipped(
  item: ShownCrumb,
  markup: Markup,
  shortLabel: string | undefined,
  isRecased: boolean,
): ShownCrumb {
  const { element, crumb, attributes } = item;
  const isBareLink = markup.link?.parentNode === element && !markup.hasIcon && !markup.hasMore;
  // In Firefox, `::first-letter` only reaches into a link that is inline.
  const classes = isBareLink && isRecased ? 'inline-link' : item.classes;
  if (!shortLabel) return { ...item, classes };
  const titled = { ...item, classes, attributes: { title: crumb.label, ...attributes } };
  return restyled(titled, 'shortened clipped', `--bc-own-width: ${shortLabel.length + 1}ch`);
}

/** Draws a cut or capitalised label over text that stays as it is. */
function overlaid(item: ShownCrumb, shortLabel: string | undefined): ShownCrumb {
  const { crumb, linked, attributes } = item;
  // A cut link is named by its title. With a label as well, Chromium would speak both.
  const isNamedByTitle = shortLabel && !('title' in attributes);
  const overlay = {
    'data-shown': shortLabel ?? crumb.label,
    title: shortLabel && crumb.label,
    'aria-label': linked && !isNamedByTitle && crumb.label,
  };
  const classes = shortLabel ? 'shortened' : '';
  return { ...item, classes, attributes: { ...overlay, ...attributes } };
}

/** Only text, alone or after an icon that the library has written, can be drawn in two pieces. */
function canSplit({ markup, isCustom }: ShownCrumb): boolean {
  if (!markup || isCustom) return !isCustom;
  const holder = isElement(markup.link) ? markup.link : markup.node;
  const isPlain = [...holder.children].every((child) => child.hasAttribute(ICON_ATTRIBUTE));
  return (
    isPlain &&
    markup.textNodes.length > 0 &&
    (holder === markup.node || (holder.parentNode === markup.node && !markup.hasMore))
  );
}

/** Readies a label to give way in its middle. The stylesheet draws the two pieces when it must. */
function split(item: ShownCrumb): ShownCrumb {
  const pieces = splitEnd(item.crumb.label);
  // A label that `max-length` has cut keeps its one ellipsis, between the same two pieces.
  const cut = String(item.attributes['data-shown'] ?? item.crumb.label);
  const at = cut === item.crumb.label ? 0 : cut.lastIndexOf('…') + 1;
  const [head, tail] = at ? [cut.slice(0, at), cut.slice(at)] : pieces;
  const direction = RIGHT_TO_LEFT.test(head) ? 'rtl' : 'ltr';
  const style = `--bc-head: ${cssText(head)}; --bc-tail: ${cssText(tail)}; --bc-direction: ${direction}`;
  return restyled(item, 'middle', style);
}

/** Shows labels as `max-length`, `truncate` and `capitalize` have them, without editing the author's text. */
export class LabelText extends Feature {
  static readonly id = 'label-text';
  static readonly styles = styles + middleStyles;
  static readonly linkStyles = linkStyles;

  override present({ shown, trail }: Snapshot): Partial<Snapshot> | undefined {
    const { maxLength, capitalize, truncate: place } = this.host;
    if (!maxLength && !capitalize && place !== 'middle') return undefined;
    const edited = shown.map((item, i) => this.#edit(item, item.crumb.label !== trail[i]?.label));
    return {
      shown: edited.map((item) => (place === 'middle' && canSplit(item) ? split(item) : item)),
    };
  }

  override arrange(layout: Layout): Layout {
    return this.host.capitalize ? { ...layout, classes: `${layout.classes} capitalize` } : layout;
  }

  #edit(item: ShownCrumb, isRecased: boolean): ShownCrumb {
    const { crumb, markup, content, element, isCustom } = item;
    if (isCustom) return item;
    const shortLabel = truncate(crumb.label, this.host);
    if (markup) return clipped(item, markup, shortLabel, isRecased);
    return shortLabel || (isRecased && content === element) ? overlaid(item, shortLabel) : item;
  }
}

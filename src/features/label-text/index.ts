import { truncate } from '../../core/output/truncate.js';
import type { Behaviour } from '../../elements/behaviour.js';
import { use } from '../../elements/features.js';
import type { Item } from '../../elements/item.js';
import type { Markup } from '../../elements/read-markup.js';
import { registry } from '../../elements/registry.js';
import type { View } from '../../elements/view.js';
import linkStyles from './own-link.css?inline';
import styles from './styles.css?inline';

/** Markup cannot be cut without editing it, so it is clipped to about that length. */
function markupItem(
  item: Item,
  markup: Markup,
  shortLabel: string | undefined,
  isRecased: boolean,
): Item {
  const { element, crumb, attributes } = item;
  const isBareLink = markup.link?.parentNode === element && !markup.hasIcon && !markup.hasMore;
  // In Firefox, `::first-letter` only reaches into a link that is inline.
  const classes = isBareLink && isRecased ? 'inline-link' : item.classes;
  if (!shortLabel) return { ...item, classes };
  const style = `--bc-own-width: ${shortLabel.length + 1}ch`;
  return {
    ...item,
    classes: `${classes} shortened clipped`,
    attributes: { title: crumb.label, style, ...attributes },
  };
}

/** Draws a cut or capitalised label over text that stays as it is. */
function overlaidItem(item: Item, shortLabel: string | undefined): Item {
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

/** Shows labels as `max-length` and `capitalize` have them, without editing the author's text. */
const labelText = ({ host }: View): Behaviour => ({
  present({ items, trail }) {
    const { maxLength, capitalize } = host;
    if (!maxLength && !capitalize) return undefined;
    return {
      items: items.map((item, i) => {
        const { crumb, markup, content, element, isCustom } = item;
        if (isCustom) return item;
        const shortLabel = truncate(crumb.label, maxLength);
        const isRecased = crumb.label !== trail[i]?.label;
        if (markup) return markupItem(item, markup, shortLabel, isRecased);
        return shortLabel || (isRecased && content === element)
          ? overlaidItem(item, shortLabel)
          : item;
      }),
    };
  },
  arrange: (layout) =>
    host.capitalize ? { ...layout, classes: `${layout.classes} capitalize` } : layout,
});

registry.linkStyles += linkStyles;

use({
  name: 'label-text',
  styles,
  create: labelText,
});

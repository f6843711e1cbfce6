import { truncate } from '../../../core/output/truncate.js';
import type { Markup } from '../../../elements/children/read-markup.js';
import { Feature } from '../../../elements/feature.js';
import type { Layout } from '../../../elements/layout/fit.js';
import type { ShownCrumb } from '../../../elements/shown-crumb.js';
import type { Snapshot } from '../../../elements/snapshot.js';
import styles from './styles.css?inline';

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
  const style = `--bc-own-width: ${shortLabel.length + 1}ch`;
  return {
    ...item,
    classes: `${classes} shortened clipped`,
    attributes: { title: crumb.label, style, ...attributes },
  };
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

/** Shows labels as `max-length` and `capitalize` have them, without editing the author's text. */
export class LabelText extends Feature {
  static readonly id = 'label-text';
  static readonly styles = styles;

  override present({ shown, trail }: Snapshot): Partial<Snapshot> | undefined {
    if (!this.host.maxLength && !this.host.capitalize) return undefined;
    return {
      shown: shown.map((item, i) => this.#edit(item, item.crumb.label !== trail[i]?.label)),
    };
  }

  override arrange(layout: Layout): Layout {
    return this.host.capitalize ? { ...layout, classes: `${layout.classes} capitalize` } : layout;
  }

  #edit(item: ShownCrumb, isRecased: boolean): ShownCrumb {
    const { crumb, markup, content, element, isCustom } = item;
    if (isCustom) return item;
    const shortLabel = truncate(crumb.label, this.host.maxLength);
    if (markup) return clipped(item, markup, shortLabel, isRecased);
    return shortLabel || (isRecased && content === element) ? overlaid(item, shortLabel) : item;
  }
}

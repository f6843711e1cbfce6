import type { Attributes } from '../core/crumb.js';
import { Box, Slot, type Filling } from './box.js';
import type { Item } from './item.js';

/** The blank description keeps Chromium from speaking the tooltip after the label. */
const withTooltip = ({ crumb, attributes, linked }: Item): Attributes =>
  attributes.title
    ? attributes
    : { 'aria-description': linked && ' ', ...attributes, title: crumb.label };

export const createSeparator = (): Box =>
  new Box('div', { part: 'separator', 'aria-hidden': 'true' });

/** One crumb's `<li>`: its link or text, and the separator after it. */
export class Entry {
  readonly element = new Box('li', { part: 'item' }).element;
  /** There once it is drawn. */
  body!: Box;
  readonly #slot = new Slot();
  #separator?: Box;

  draw(item: Item, classes: string, isShortened: boolean, separator: Filling | undefined): void {
    const { linked, element, content, crumb } = item;
    const tag = linked ? 'a' : 'span';
    const li = this.element;
    if (this.body?.element.localName !== tag) {
      this.body?.element.remove();
      this.body = new Box(tag);
      this.body.element.append(this.#slot.element);
      li.prepend(this.body.element);
    }
    if (li.className !== classes) li.className = classes;
    this.body.set(isShortened ? withTooltip(item) : item.attributes);
    if (content === element) this.#slot.show(element, crumb.label);
    else this.#slot.show(undefined, content);

    if (separator === undefined) return this.#separator?.element.remove();
    this.#separator ??= createSeparator();
    this.#separator.fill(separator);
    if (!this.#separator.element.parentNode) li.append(this.#separator.element);
  }
}

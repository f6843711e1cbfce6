import type { ReactiveController } from 'lit';
import type { BcCrumb } from '../crumb.js';
import { rootOf, setAttribute } from '../dom.js';
import type { Item } from '../item.js';
import nestedLinkStyles from '../nested-link.css?inline';
import type { MarkupSource } from '../sources/markup.js';
import { adoptStyles } from '../styles.js';
import type { View } from '../view.js';

/** An attribute that the trail has changed on one of the author's nodes. */
interface Mark {
  readonly element: Element;
  readonly name: string;
  readonly value: string | null;
  /** What the page had there. */
  readonly original: string | null;
}

/**
 * Keeps `aria-current` and names on the author's nodes, also when a morph takes them off, and puts
 * back what was there once a node is no longer the trail's.
 */
export class MarksController implements ReactiveController {
  readonly #view: View;
  readonly #markup: MarkupSource;
  #marks: Mark[] = [];
  #current?: BcCrumb;

  constructor(view: View, markup: MarkupSource) {
    this.#view = view;
    this.#markup = markup;
  }

  hostUpdated(): void {
    const { host, snapshot } = this.#view;
    const old = new Set(this.#marks);
    this.#marks = [];
    for (const item of snapshot.items) this.#markItem(item, old);
    for (const { element, name, value, original } of old) {
      // A crumb that stays in the trail unseen must not be a second current one.
      const isUnseen = name === 'aria-current' && host.isConnected && host.contains(element);
      if (element.getAttribute(name) === value)
        setAttribute(element, name, isUnseen ? null : original);
    }
    this.#markup.skipMarks();

    const current = snapshot.items.find(({ ariaCurrent }) => ariaCurrent)?.element;
    // A crumb that has moved to another trail is that trail's to mark.
    const isTaken = this.#current?.isConnected && this.#current.parentNode !== host;
    if (current !== this.#current && !isTaken) this.#current?.showCurrent(false);
    current?.showCurrent(true);
    this.#current = current;
    if (snapshot.items.some(({ control }) => control)) this.#styleOwnLinks();
  }

  /** That also clears the marks that a server or a router left, since only one may stand. */
  #markItem({ element, content, control, linked, ariaCurrent, name }: Item, old: Set<Mark>): void {
    const isOnElement = content === element && !linked && !control;
    if (element) this.#mark(element, 'aria-current', isOnElement ? ariaCurrent : undefined, old);
    if (control) this.#mark(control, 'aria-current', ariaCurrent, old);
    if (control && name) this.#mark(control, 'aria-label', name, old);
  }

  #mark(element: Element, name: string, wanted: string | undefined, old: Set<Mark>): void {
    const value = wanted ?? null;
    const found = element.getAttribute(name);
    let original = found;
    for (const mark of old) {
      if (mark.element !== element || mark.name !== name) continue;
      if (found === mark.value) original = mark.original;
      old.delete(mark);
    }
    if (found !== value) setAttribute(element, name, value);
    if (value !== original) this.#marks.push({ element, name, value, original });
  }

  #styleOwnLinks(): void {
    const { host, snapshot, bodies } = this.#view;
    for (const [i, { element, content, control }] of snapshot.items.entries()) {
      if (!element || content !== element || control?.localName !== 'a') continue;
      if (control.parentNode === element)
        element.styleOwnLink(bodies[i]?.parentElement?.className ?? '');
      else adoptStyles(rootOf(host), nestedLinkStyles);
    }
  }
}

import type { ReactiveController } from 'lit';
import { isLink } from '../dom.js';
import { Mark } from '../mark.js';
import type { MarkupSource } from '../markup.js';
import type { View } from '../view.js';

/** Keeps one attribute on any number of the author's nodes. */
class Marks {
  readonly #name: string;
  readonly #marks = new Map<Element, Mark>();

  constructor(name: string) {
    this.#name = name;
  }

  /** The other nodes get their own value back, or none while they are in `clearedIn`. */
  set(wanted: Map<Element, string | null>, clearedIn?: Element): void {
    for (const [element, value] of wanted)
      if (!this.#marks.has(element) && element.getAttribute(this.#name) !== value)
        this.#marks.set(element, new Mark(element, this.#name));
    for (const [element, mark] of this.#marks) {
      const value = wanted.has(element)
        ? wanted.get(element)
        : clearedIn?.contains(element)
          ? null
          : undefined;
      mark.set(value);
      if (value === undefined) this.#marks.delete(element);
    }
  }
}

/**
 * Keeps `aria-current` and names on the author's nodes, also when a morph takes them off, and puts
 * back what was there once a node is no longer the trail's.
 */
export class MarksController implements ReactiveController {
  readonly #view: View;
  readonly #markup: MarkupSource;
  readonly #currents = new Marks('aria-current');
  readonly #names = new Marks('aria-label');

  constructor(view: View, markup: MarkupSource) {
    this.#view = view;
    this.#markup = markup;
  }

  hostUpdated(): void {
    const { host, snapshot } = this.#view;
    const currents = new Map<Element, string | null>();
    const names = new Map<Element, string>();
    snapshot.items.forEach(({ element, content, control, linked, ariaCurrent = null, name }, i) => {
      // That also clears the marks that a server or a router left, since only one may stand.
      if (element)
        currents.set(element, content === element && !linked && !control ? ariaCurrent : null);
      if (control) currents.set(control, ariaCurrent);
      if (control && name) names.set(control, name);
      if (element && isLink(control) && control.parentNode === element)
        element.styleOwnLink(this.#view.classesOf(i));
    });
    this.#markup.quietly(() => {
      // A crumb that stays in the trail unseen must not be a second current one.
      this.#currents.set(currents, host.isConnected ? host : undefined);
      this.#names.set(names);
    });
  }
}

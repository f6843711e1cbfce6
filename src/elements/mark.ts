import { setAttribute } from './dom.js';

/** An attribute that the trail sets on a node of the page's, and later gives back. */
export class Mark {
  readonly #element: Element;
  readonly #name: string;
  #written?: string | null;
  #original: string | null = null;

  constructor(element: Element, name: string) {
    this.#element = element;
    this.#name = name;
  }

  /** What the page has put there last. */
  get original(): string | null {
    const found = this.#element.getAttribute(this.#name);
    return found === this.#written ? this.#original : found;
  }

  /** Without a value, it gives the attribute back. */
  set(value = this.original): void {
    this.#original = this.original;
    this.#written = value;
    if (this.#element.getAttribute(this.#name) !== value)
      setAttribute(this.#element, this.#name, value);
  }
}

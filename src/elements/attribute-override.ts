import { setAttribute } from './dom.js';

/** An attribute that the trail sets on a node of the page's, and later gives back. */
export class AttributeOverride {
  readonly #element: Element;
  readonly #name: string;
  #written?: string | null;
  #replaced: string | null = null;

  constructor(element: Element, name: string) {
    this.#element = element;
    this.#name = name;
  }

  /** What the page has put there last. */
  get original(): string | null {
    const found = this.#element.getAttribute(this.#name);
    return found === this.#written ? this.#replaced : found;
  }

  /** Without a value, it gives the attribute back. */
  set(value = this.original): void {
    this.#replaced = this.original;
    this.#written = value;
    if (this.#element.getAttribute(this.#name) !== value)
      setAttribute(this.#element, this.#name, value);
  }
}

/** Overrides one attribute on any number of the page's nodes. */
export class AttributeOverrides {
  readonly #name: string;
  readonly #overrides = new Map<Element, AttributeOverride>();

  constructor(name: string) {
    this.#name = name;
  }

  /** The other nodes get their own value back, or none while they are in `clearedIn`. */
  set(wanted: Map<Element, string | null>, clearedIn?: Element): void {
    for (const [element, value] of wanted)
      if (!this.#overrides.has(element) && element.getAttribute(this.#name) !== value)
        this.#overrides.set(element, new AttributeOverride(element, this.#name));
    for (const [element, override] of this.#overrides) {
      const isCleared = !wanted.has(element) && clearedIn?.contains(element);
      const value = isCleared ? null : wanted.get(element);
      override.set(value);
      if (value === undefined) this.#overrides.delete(element);
    }
  }
}

import type { ErrorHandler } from './errors.js';

/** Reports a problem once, however many updates in a row meet it. */
export class Reports {
  readonly #onError: ErrorHandler;
  #previous?: Set<string>;
  #current?: Set<string>;

  constructor(onError: ErrorHandler) {
    this.#onError = onError;
  }

  readonly report: ErrorHandler = (error) => {
    const text = String(error);
    const isKnown = this.#current?.has(text) || this.#previous?.has(text);
    (this.#current ??= new Set()).add(text);
    if (!isKnown) this.#onError(error);
  };

  endUpdate(): void {
    this.#previous = this.#current;
    this.#current = undefined;
  }
}

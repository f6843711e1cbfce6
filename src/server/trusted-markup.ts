import { escape } from './html.js';

interface Summary {
  readonly text: string;
  readonly interactive: boolean;
}

/** Markup that `renderTrail` writes as it is. */
export class TrustedMarkup {
  readonly #html: string;
  readonly #summarize: () => Summary;
  #summary?: Summary;

  /** @internal `summarize` is handed in, so that only those who make markup load its parser. */
  constructor(html: string, summarize: () => Summary) {
    this.#html = html;
    this.#summarize = summarize;
  }

  /** Its plain text, for `Crumb.label` and structured data. */
  get textContent(): string {
    return (this.#summary ??= this.#summarize()).text;
  }

  /** @internal It holds a link or control. */
  get interactive(): boolean {
    return (this.#summary ??= this.#summarize()).interactive;
  }

  toString(): string {
    return this.#html;
  }

  /** The markup, so that crumbs as JSON differ whenever their HTML does. */
  toJSON(): string {
    return this.#html;
  }
}

/** Text is escaped; only `trustedHtml` is not. */
export const toHtml = (value: unknown): string =>
  value instanceof TrustedMarkup ? String(value) : escape(String(value));

import { escape } from './html.js';

/** Markup that `renderTrail` writes as it is. */
export class TrustedMarkup {
  readonly #html: string;
  readonly #text: string;
  readonly #interactive: boolean;
  readonly #problems: readonly Error[];

  /** @internal */
  constructor(html: string, text: string, interactive: boolean, problems: readonly Error[]) {
    this.#html = html;
    this.#text = text;
    this.#interactive = interactive;
    this.#problems = problems;
  }

  /** Its plain text, for `Crumb.label` and structured data. */
  get textContent(): string {
    return this.#text;
  }

  /** @internal It holds a link or control. */
  get interactive(): boolean {
    return this.#interactive;
  }

  /** @internal They are reported when it is rendered. */
  get problems(): readonly Error[] {
    return this.#problems;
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

import { check, isString } from '../core/errors.js';
import { escape } from './html.js';

const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }),
);

function decodeEntity(typed: string, name: string): string {
  if (name[0] !== '#') return ENTITIES.get(name) ?? typed;
  const code = Number(name.replace('#', '0'));
  return code <= 0x10ffff ? String.fromCodePoint(code) : typed;
}

/** Markup that `renderTrail` writes as it is. */
export class TrustedMarkup {
  readonly #html: string;
  /** Its plain text, for `Crumb.label` and structured data. */
  readonly textContent: string;

  constructor(html: string, text?: string) {
    this.#html = html;
    this.textContent =
      text ??
      html
        .replace(/<[a-z/!](?:"[^"<]*"|'[^'<]*'|[^"'<>])*>/gi, '')
        .replace(/&(#?\w+);/g, decodeEntity);
  }

  toString(): string {
    return this.#html;
  }
}

/** Text is escaped; only `trustedHtml` is not. */
export const toHtml = (value: unknown): string =>
  value instanceof TrustedMarkup ? String(value) : escape(String(value));

/** Vouches for a string of markup. Give `text` if stripping the tags would not give its plain text. */
export function trustedHtml(html: string, text?: string): TrustedMarkup;
/** As a template tag: vouches for the markup, and escapes the values in it. */
export function trustedHtml(strings: TemplateStringsArray, ...values: unknown[]): TrustedMarkup;
export function trustedHtml(
  html: string | TemplateStringsArray,
  ...values: unknown[]
): TrustedMarkup {
  if (isString(html)) {
    const [text] = values;
    check(text === undefined || isString(text), 'text', 'a string');
    return new TrustedMarkup(html, text);
  }
  check(Array.isArray(html?.raw), 'html', 'a string or a template');
  return new TrustedMarkup(html.reduce((all, part, i) => all + toHtml(values[i - 1] ?? '') + part));
}

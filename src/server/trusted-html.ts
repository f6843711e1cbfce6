import { readContent } from '../core/crumb/content.js';
import { wrongValue } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';
import { fillTemplate } from './fill-template.js';
import { parseFragment } from './parse-fragment.js';
import { TrustedMarkup } from './trusted-markup.js';

const WHERE = 'The call to trustedHtml()';

function vouchFor(html: string, text?: string, problems: Error[] = []): TrustedMarkup {
  const content = readContent(parseFragment(html));
  return new TrustedMarkup(html, text ?? content.text, content.interactive, problems);
}

/** Vouches for a string of markup. Give `text` if the markup does not spell out its plain text. */
export function trustedHtml(html: string, text?: string): TrustedMarkup;
/** As a template tag: vouches for the markup, and escapes the values in it. */
export function trustedHtml(strings: TemplateStringsArray, ...values: unknown[]): TrustedMarkup;
export function trustedHtml(
  html: string | TemplateStringsArray,
  ...values: unknown[]
): TrustedMarkup {
  if (isString(html)) {
    const [text] = values;
    if (text === undefined || isString(text)) return vouchFor(html, text);
    throw wrongValue(WHERE, 'the text', text, 'a string');
  }
  if (!Array.isArray(html?.raw))
    throw wrongValue(WHERE, 'the html', html, 'a string or a template');
  const filled = fillTemplate(html, values);
  return vouchFor(filled.html, undefined, filled.problems);
}

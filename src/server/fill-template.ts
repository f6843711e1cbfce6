import { parseUrl } from '../core/address/address.js';
import { UNSAFE_SCHEME } from '../core/address/page.js';
import { mistake, quote } from '../core/errors/errors.js';
import { toHtml, TrustedMarkup } from './trusted-markup.js';

/** A value's place in the template, as its index between two characters that no text has. */
const PLACE = /\ufdd0(\d+)\ufdd0/g;
const START_TAG = /<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
const ATTRIBUTE = /(?<=[\s"'])([^\s"'=/>]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]*)/g;

const HOLDS_ADDRESS = /^((xlink:)?href|src|(form)?action|data)$/i;
const HOLDS_CODE = /^(on|srcdoc$)/i;

/** Whether a value has made an attribute one that runs code. Escaping prevents neither kind. */
function runsCode(name: string, text: string, values: readonly unknown[]): boolean {
  if (HOLDS_CODE.test(name))
    return values.some((value) => typeof value !== 'number' && !(value instanceof TrustedMarkup));
  const isPicture = /^src$/i.test(name) && /^(data:image\/|blob:)/i.test(text);
  return (
    HOLDS_ADDRESS.test(name) && !isPicture && UNSAFE_SCHEME.test(parseUrl(text)?.protocol ?? '')
  );
}

/** A template with its values escaped, and without the attributes in which they would run as code. */
export function fillTemplate(
  strings: readonly string[],
  values: readonly unknown[],
): { html: string; problems: Error[] } {
  const problems = values.flatMap((value) =>
    value instanceof TrustedMarkup ? value.problems : [],
  );

  function checkAttribute(typed: string, name: string, value: string): string {
    const own = Array.from(value.matchAll(PLACE), ([, index]) => values[Number(index)]);
    if (!own.length) return typed;
    const isQuoted = /^["']/.test(value);
    const text = (isQuoted ? value.slice(1, -1) : value).replace(PLACE, (_, index: string) =>
      String(values[Number(index)] ?? ''),
    );
    if (!runsCode(name, text, own)) return isQuoted ? typed : `${name}="${value}"`;
    problems.push(
      mistake(
        `trustedHtml has ${name} ${quote(text)}, in which a value could run as code, so it was left out.`,
      ),
    );
    return '';
  }

  const html = strings
    .reduce((all, part, i) => `${all}\ufdd0${i - 1}\ufdd0${part}`)
    .replace(START_TAG, (tag) => tag.replace(ATTRIBUTE, checkAttribute))
    .replace(PLACE, (_, index: string) => toHtml(values[Number(index)] ?? ''));
  return { html, problems };
}

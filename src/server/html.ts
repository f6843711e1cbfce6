import type { Attributes } from '../core/crumb/types.js';
import { wrongValue } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  // A parser would turn a bare one into a line feed.
  '\r': '&#13;',
};

const UNSAFE = /[&<>"'\r]/;

// Most texts need nothing, and a test costs less than a replacement.
export const escape = (text: string): string =>
  UNSAFE.test(text) ? text.replace(RegExp(UNSAFE, 'g'), (found) => ESCAPES[found] ?? found) : text;

// These run code, read their content as raw text, or cannot have content.
const UNFIT_TAGS =
  /^(script|style|textarea|title|xmp|iframe|no(script|embed|frames)|plaintext|template|object|embed|svg|math|base|link|meta|img|input|br|hr|area|col|source|track|wbr)$/i;

export const canHoldLinks = (tag: string): boolean => !UNFIT_TAGS.test(tag);

export function checkTag(tag: unknown, where: string): void {
  if (isString(tag) && /^[a-z][a-z\d-]*$/i.test(tag) && canHoldLinks(tag)) return;
  throw wrongValue(where, 'tag', tag, 'the name of an element that can hold text and links');
}

export function startTag(tag: string, attributes: Attributes): string {
  let html = `<${tag}`;
  for (const name in attributes) {
    const value = attributes[name];
    if (value == null || value === false) continue;
    html += ` ${name}="${value === true ? '' : escape(String(value))}"`;
  }
  return `${html}>`;
}

/** Without a tag, the content alone. */
export const element = (
  tag: string | null | undefined,
  attributes: Attributes,
  content: string,
): string => (tag ? `${startTag(tag, attributes)}${content}</${tag}>` : content);

/** An element with a child on each line, if there is an indent. `depth` is the element's own. */
export function block(
  tag: string | null | undefined,
  attributes: Attributes,
  children: readonly string[],
  indent: string | undefined,
  depth: number,
): string {
  const line = (level: number): string => (indent ? `\n${indent.repeat(level)}` : '');
  const parts = children.filter(Boolean);
  if (!tag) return parts.join(line(depth));
  return element(tag, attributes, line(depth + 1) + parts.join(line(depth + 1)) + line(depth));
}

/** Later attributes win, but classes add up. */
export function mergeAttributes(...all: (Attributes | undefined)[]): Attributes {
  const merged: Record<string, Attributes[string]> = {};
  for (const attributes of all) {
    for (const name in attributes) {
      const value = attributes[name];
      if (value === undefined) continue;
      if (name === 'class' && merged.class)
        merged.class = value ? `${merged.class} ${value}` : merged.class;
      else merged[name] = value;
    }
  }
  return merged;
}

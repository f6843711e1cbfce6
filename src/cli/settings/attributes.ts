import type { Attributes } from '../../core/crumb/types.js';
import { mistake, quote, wrongValue } from '../../core/errors/errors.js';
import { isArray, isObject } from '../../core/guards.js';
import { attributeFor, OPTION_NAMES, OPTIONS, type Option } from '../../core/options/table.js';
import { unknownName } from './unknown-name.js';

const BY_ATTRIBUTE = new Map<string, Option>(
  OPTION_NAMES.map((name) => [attributeFor(name), OPTIONS[name]]),
);
const OF_ANY_ELEMENT = ['class', 'style', 'id', 'dir', 'lang'];
const DATA_ATTRIBUTE = /^data-(?!bc-)[a-z\d-]+$/;
/** These say where crumbs come from, which is the command's part. */
const SOURCES = ['auto', 'url', 'routing', 'src', 'items', 'labels', 'label-from', 'literal'];

function checkAttribute(name: string, value: unknown, where: string): void {
  if (SOURCES.includes(name))
    throw mistake(
      `${where} has the attribute ${quote(name)}, but the command makes these trails' crumbs itself. Take it out.`,
    );
  const option = BY_ATTRIBUTE.get(name);
  if (!option && !OF_ANY_ELEMENT.includes(name) && !DATA_ATTRIBUTE.test(name)) {
    const valid = [...BY_ATTRIBUTE.keys(), ...OF_ANY_ELEMENT];
    throw unknownName(where, 'attribute', name, valid);
  }
  if (!/^(string|number|boolean)$/.test(typeof value))
    throw wrongValue(where, `the attribute ${name}`, value, 'text, a number, true or false');
  if (value !== false) option?.parse(value, where, name);
}

/** The key `attributes`, checked as the element would check them. */
export function parseAttributes(value: unknown, where: string, name: string): Attributes {
  if (!isObject(value) || isArray(value))
    throw wrongValue(where, name, value, 'an object, such as { "separator": "/" }');
  for (const [attribute, given] of Object.entries(value)) checkAttribute(attribute, given, where);
  return value as Attributes;
}

/** The first of these that the lite script knows nothing of. */
export const beyondLite = (attributes: Attributes = {}): string | undefined =>
  Object.keys(attributes).find(
    (name) => attributes[name] !== false && BY_ATTRIBUTE.get(name)?.feature,
  );

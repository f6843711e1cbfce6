import { parseUrl, UNKNOWN_ORIGIN } from '../address/address.js';
import { parseMatch } from '../resolve/current.js';
import { wrongValue } from '../errors/errors.js';
import { parseLabels } from '../resolve/labels.js';
import { flag, keyword, text } from './options.js';

function parseAddress(value: unknown, where: string, name: string): string {
  const url = parseUrl(String(value), UNKNOWN_ORIGIN);
  // Addresses such as mailto: parse, but no link can be resolved against them.
  if (url && parseUrl('.', url)) return String(value);
  throw wrongValue(where, name, value, 'a path or an address, such as "/docs/"');
}

function parsePageAddress(value: unknown, where: string, name: string): string | URL {
  const address = parseAddress(value, where, name);
  return value instanceof URL ? value : address;
}

/** The options of resolving, for the element, React and the server alike. */
export const RESOLVE_OPTIONS = {
  url: { parse: parsePageAddress },
  base: { parse: parseAddress, fallback: '/' },
  routing: keyword('path', 'hash'),
  match: { parse: parseMatch },
  auto: flag,
  labels: { parse: parseLabels },
  labelFrom: text,
  src: text,
};

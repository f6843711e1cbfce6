import { isSameAddress, parseUrl } from '../address/address.js';
import type { BreadcrumbList } from './breadcrumb-list.js';
import { attempt } from '../errors/errors.js';
import { isObject, isSameList, isString, listOf } from '../guards.js';
import { collapseSpaces } from '../text.js';

type JsonObject = Record<string, unknown>;

/** The breadcrumb lists in someone else's JSON-LD. */
export interface FoundLists {
  readonly lists: JsonObject[];
  /** The script is one list and nothing else, rather than an array, a graph or a `WebPage` that holds one. */
  readonly isStandalone: boolean;
}

const isList = (node: unknown): node is JsonObject =>
  isObject(node) &&
  listOf(node['@type']).some((type) => isString(type) && /(^|[/:])BreadcrumbList$/.test(type));

export function findLists(text: string): FoundLists {
  // JSON-LD that does not parse is no list to search engines either.
  const json = attempt(
    (): unknown => JSON.parse(text),
    () => {},
  );
  const nodes = listOf(json).flatMap((node) =>
    isObject(node) && node['@graph'] ? listOf(node['@graph']) : [node],
  );
  const ofPages = nodes.flatMap((node) => (isObject(node) ? listOf(node.breadcrumb) : []));
  return { lists: [...nodes, ...ofPages].filter(isList), isStandalone: isList(json) };
}

interface ListEntry {
  readonly name: string;
  readonly address: string | undefined;
}

/** A list's entries in order, from either of schema.org's forms. */
export const readEntries = ({ itemListElement }: { itemListElement?: unknown }): ListEntry[] =>
  listOf(itemListElement)
    .filter(isObject)
    .toSorted((a, b) => Number(a.position) - Number(b.position))
    .map(({ name, item }) => {
      const thing = isObject(item) ? item : { '@id': item };
      const address = thing['@id'] ?? thing.url;
      return {
        name: collapseSpaces(String(name ?? thing.name ?? '')),
        address: isString(address) ? address : undefined,
      };
    });

/** Whether two lists have the same names and pages, however they are written. */
export const saysTheSame = (
  theirs: JsonObject,
  ours: JsonObject | BreadcrumbList,
  page: string,
): boolean =>
  isSameList(readEntries(theirs), readEntries(ours), (a, b) => {
    // An entry without an address is the page.
    const [one, other] = [a, b].map(({ address }) => parseUrl(address ?? page, page));
    return (
      a.name === b.name && !!one && !!other && isSameAddress(one, other) && one.hash === other.hash
    );
  });

import { MAX_CRUMBS } from '../errors/errors.js';

/** Stands in for the origin where none is known, so that relative addresses still parse. */
export const UNKNOWN_ORIGIN = 'http://bc-trail.invalid';

/** Only the extensions of pages: "v1.0" and "node.js" are names. */
export const PAGE_EXTENSION = /\.([sx]?html?|php|aspx?|jsp|cfm|md)$/i;

/** As in `/heroes;id=15`. Without a value, as in `/Steins;Gate`, a semicolon is part of the name. */
const PATH_PARAMETERS = /;[^;=]+=.*/;

export interface Segment {
  /** Decoded, and without path parameters. */
  readonly name: string;
  /** Where it ends in the path as typed. */
  readonly end: number;
}

export function parseUrl(address: string | URL, base?: string | URL): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** No link resolves against about:srcdoc or about:blank. */
export const canResolveLinks = (href: string): boolean => /^[^:]+:\//.test(href);

/** The address inside a hash such as `#/a` or `#!/a`. */
export const routeInHash = (url: URL): URL =>
  // The dot keeps a hash such as "#//host" from naming another host.
  parseUrl(url.hash.replace(/^#?!?\/?/, '/./'), url) ?? url;

function decode(typed: string): string {
  try {
    // Some systems spell an accent as a character of its own.
    return decodeURIComponent(typed).normalize();
  } catch {
    return typed;
  }
}

const isIndexFile = (name: string): boolean =>
  /^(index\.\w+|default\.aspx?)$/i.test(name) && PAGE_EXTENSION.test(name);

/**
 * The one rule for "the same page": two paths are the same if their segments have the same names.
 * So encoding, extra slashes, path parameters and index files make no difference.
 */
export function splitPath(path: string): Segment[] {
  const segments: Segment[] = [];
  // It splits before decoding, so that %2F stays inside its segment.
  for (const { 0: typed, index } of path.matchAll(/[^/]+/g)) {
    const name = decode(typed.replace(PATH_PARAMETERS, ''));
    if (name && !isIndexFile(name)) segments.push({ name, end: index + typed.length });
    // One past the limit is enough for it to be reported.
    if (segments.length > MAX_CRUMBS) break;
  }
  return segments;
}

/** Every segment of a path, decoded and otherwise as it is typed. */
export const literalSegments = (path: string): Segment[] =>
  Array.from(path.matchAll(/[^/]+/g), ({ 0: typed, index }) => ({
    name: decode(typed),
    end: index + typed.length,
  })).slice(0, MAX_CRUMBS + 1);

export const segmentNames = (path: string): string[] => splitPath(path).map(({ name }) => name);

/** How many segments `path` lies below `ancestor`: 0 for the same page, -1 if it is elsewhere. */
export function depthBelow(ancestor: string, path: string): number {
  if (ancestor === path) return 0;
  const start = segmentNames(ancestor);
  const all = segmentNames(path);
  return start.every((name, i) => name === all[i]) ? all.length - start.length : -1;
}

// Not `origin`, which is "null" for both file: and mailto: addresses.
export const isSameOrigin = (a: URL, b: URL): boolean =>
  a.protocol === b.protocol && a.host === b.host;

export const isSamePath = (a: URL, b: URL): boolean =>
  isSameOrigin(a, b) && depthBelow(a.pathname, b.pathname) === 0;

/** Whether `url` has every parameter of `query`, in any order. */
export const hasQuery = (url: URL, query: string | string[][]): boolean =>
  [...new URLSearchParams(query)].every(([name, value]) =>
    url.searchParams.getAll(name).includes(value),
  );

/** The same path and query. */
export const isSameAddress = (a: URL, b: URL): boolean =>
  isSamePath(a, b) && hasQuery(a, b.search) && hasQuery(b, a.search);

/** A guessed trail repeats the path in each link, and any visitor can choose the path. */
export const MAX_GUESSED_SEGMENTS = 100;
export const MAX_GUESSED_LENGTH = 4000;

/** How many of a path's segments lie within those limits. */
export const guessableDepth = (segments: readonly Segment[]): number =>
  segments.slice(0, MAX_GUESSED_SEGMENTS).filter(({ end }) => end <= MAX_GUESSED_LENGTH).length;

/** The first `depth` segments of `path`, with a final slash if the site uses folders. */
export function pathTo(
  path: string,
  segments: readonly Segment[],
  depth: number,
  isLiteral = false,
): string {
  if (depth >= segments.length) return path;
  const last = segments[depth - 1];
  if (!last) return '/';
  const usesFolders =
    path.endsWith('/') || (!isLiteral && PAGE_EXTENSION.test(path.replace(PATH_PARAMETERS, '')));
  return path.slice(0, last.end) + (usesFolders ? '/' : '');
}

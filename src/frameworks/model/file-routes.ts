import { segmentNames } from '../../core/address/address.js';

/** A parameter whose values only the app knows, such as `[[lang]]` or `[id=integer]`. */
interface Checked {
  readonly name: string;
  readonly isOptional: boolean;
}

/** A folder or file name of a route: the texts around its parameters, or one special parameter. */
type Part = string[] | Checked | 'rest';

type Params = Readonly<Record<string, unknown>>;

function toPart(name: string): Part {
  if (/^\[\.\.\.[^\]]*\]$/.test(name)) return 'rest';
  const isOptional = /^\[\[[^\]]*\]\]$/.test(name);
  return isOptional || /^\[\w+=\w+\]$/.test(name)
    ? { name: /\w+/.exec(name)?.[0] ?? '', isOptional }
    : name.split(/\[+[^\]]*\]+/);
}

// No regular expression, since one for `[a]-[b]-[c]` takes cubic time on a visitor's address.
function fitsSegment([first = '', ...texts]: readonly string[], segment: string): boolean {
  const last = texts.pop();
  if (last === undefined) return segment === first;
  let at = segment.startsWith(first) ? first.length : Infinity;
  for (const text of texts)
    at = segment.includes(text, at)
      ? Math.max(segment.indexOf(text, at), at) + text.length
      : Infinity;
  return segment.endsWith(last) && at <= segment.length - last.length;
}

function fitsPath(parts: readonly Part[], segments: readonly string[], params: Params): boolean {
  /** The numbers of segments that the parts so far may have taken, lowest first. */
  let taken = [0];
  for (const part of parts) {
    const [least] = taken;
    if (least === undefined) break;
    if (part === 'rest')
      taken = Array.from({ length: segments.length - least + 1 }, (_, i) => least + i);
    else if ('name' in part) {
      // Only the page's own value is known to be one of them.
      const after = taken
        .filter((n) => n < segments.length && segments[n] === params[part.name])
        .map((n) => n + 1);
      taken = [...new Set([...(part.isOptional ? taken : []), ...after])].sort((a, b) => a - b);
    } else
      taken = taken
        .filter((n) => n < segments.length && fitsSegment(part, segments[n]!))
        .map((n) => n + 1);
  }
  return taken.includes(segments.length);
}

/**
 * Tells which paths have a page, from routes that are spelt as files: `/(shop)/projects/[id]`.
 * A catch-all for the whole site does not count, since it would vouch for any address.
 */
export function hasPageAmong(
  routes: readonly string[],
): (path: string, params?: Params) => boolean {
  const all = routes
    .map((route) =>
      route
        .split('/')
        .filter((name) => name && !/^\(.*\)$/.test(name))
        .map(toPart),
    )
    .filter((parts) => !parts.includes('rest') || parts.some((part) => Array.isArray(part)));
  return (path, params = {}) => {
    const segments = segmentNames(path);
    return !segments.length || all.some((parts) => fitsPath(parts, segments, params));
  };
}

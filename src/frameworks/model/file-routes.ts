import { segmentNames } from '../../core/address/address.js';

/** One folder or file name of a route, as a regular expression for its part of a path. */
function expressionFor(name: string): string {
  if (/^\(.*\)$/.test(name)) return '';
  if (/^\[\.\.\.[^\]]*\]$/.test(name)) return '(/.*)?';
  if (/^\[\[[^\]]*\]\]$/.test(name)) return '(/[^/]+)?';
  const texts = name.split(/\[+[^\]]*\]+/).map((text) => text.replace(/[^\w-]/g, '\\$&'));
  return `/${texts.join('[^/]*')}`;
}

/**
 * Tells which paths have a page, from routes that are spelt as files: `/(shop)/projects/[id]`.
 * A catch-all for the whole site does not count, since it would vouch for any address.
 */
export function hasPageAmong(routes: readonly string[]): (path: string) => boolean {
  const expressions = routes
    .map((route) => route.split('/').filter(Boolean).map(expressionFor).join(''))
    .filter((expression) => !/^(\(\/\[\^\/\]\+\)\?)?\(\/\.\*\)\?$/.test(expression))
    .map((expression) => new RegExp(`^${expression}$`));
  return (path) => {
    const plain = segmentNames(path)
      .map((name) => `/${name.replaceAll('/', '%2F')}`)
      .join('');
    return !plain || expressions.some((expression) => expression.test(plain));
  };
}

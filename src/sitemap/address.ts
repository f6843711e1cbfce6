import { MAX_CRUMBS } from '../core/errors.js';
import { builtIn } from '../core/messages.js';
import type { Pass } from '../core/pass.js';
import { capitalize, collapseSpaces } from '../core/text.js';
import type { CrumbInit } from '../core/types.js';
import { decode, splitPath, withoutBase } from '../core/urls.js';

// Only the extensions of pages: "v1.0" and "node.js" are names.
const EXTENSION = /\.(x?html?|php|aspx?|jsp|md)$/i;

/** A path's segments as typed, up to one past the limit. An index file is its folder. */
export const pageSegments = (path: string): string[] =>
  splitPath(path.replace(/\/index\.(html?|php)$/i, '')).slice(0, MAX_CRUMBS + 1);

/** The link to the first `length` segments of `path`, with a final slash if the site uses folders. */
export const prefixLink = (path: string, segments: readonly string[], length: number): string =>
  segments[length]
    ? `/${segments.slice(0, length).join('/')}${length && (path.endsWith('/') || EXTENSION.test(path)) ? '/' : ''}`
    : path;

/** Home, then a crumb for each segment of the address: index n is for the first n segments. */
export const guessCrumbs = (pass: Pass): CrumbInit[] => {
  const path = withoutBase(pass, pass.route) ?? '';
  return [
    // Outside the base there is only Home, and it is not this page.
    { label: builtIn(pass, 'home'), href: '/', current: path ? undefined : false },
    ...pageSegments(path).map((segment, i, segments) => ({
      label:
        capitalize(
          collapseSpaces(decode(segment).replace(EXTENSION, '').replace(/[-_]/g, ' ')),
          pass.locale,
        ) || segment,
      href: prefixLink(path, segments, i + 1),
    })),
  ];
};

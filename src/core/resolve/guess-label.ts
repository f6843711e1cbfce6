import { PAGE_EXTENSION, segmentNames } from '../address/address.js';
import { capitalize, collapseSpaces } from '../text.js';

const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/;
const DATE = /\d{4}-\d\d(?:-\d\d)?(?!\d)/;
const VERSION = /v?(?<!\d)\d+(?:\.[\dx]+)+(?:[-+](?:alpha|beta|rc|dev|pre|next|canary)[.\d]*)?/;

/** Runs of a slug whose hyphens are not spaces. */
const KEPT_RUN = new RegExp(`(${UUID.source}|${DATE.source}|${VERSION.source})`, 'i');

/** Segments that are not words. Each has a digit, and passes all tests of its row. Apart, they take linear time. */
const IDENTIFIERS = [
  [/^[^\p{Ll}\p{Lo}]+$/u], // 2024-01-15, SKU-1234
  [/^v\d+$/], // v2
  [/^[\da-f]{7,}$/], // A hash
  [/^[\w-]+$/, /^[^a-z]*[a-z].*[A-Z]/, /\d[a-zA-Z]/], // dQw4w9WgXcQ, cus_9s6XKzkN
  [/^([a-z]+_)?[a-z\d]+$/, /\d[a-z]+\d/], // ck9x2a7b
];

const isIdentifier = (name: string): boolean =>
  /\d/.test(name) && IDENTIFIERS.some((tests) => tests.every((test) => test.test(name)));

/** "garden-tools.html" reads "Garden tools". Ids, hashes, dates and versions stay as typed. */
export function guessLabel(segment: string, locale: string): string {
  const name = segment.replace(PAGE_EXTENSION, '');
  if (isIdentifier(name)) return name;

  // Splitting by a group leaves the kept runs at the odd places.
  const [first = '', ...rest] = name
    .split(KEPT_RUN)
    .map((run, i) => (i % 2 ? run : run.replace(/[-_]/g, ' ')));
  return collapseSpaces(capitalize(first, locale) + rest.join('')) || segment;
}

/** Whether a label says no more than the last segment of its path. */
export const isGuessedLabel = (label: unknown, path: string, locale: string): boolean =>
  label === guessLabel(segmentNames(path).at(-1) ?? '', locale);

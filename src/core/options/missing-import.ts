import { mistake } from '../errors/errors.js';
import { listOf } from '../guards.js';
import { pageWide } from './page-wide.js';
import type { Option } from './table.js';

/** The features that have an entry point of their own. The others come with `bc-trail`. */
const OWN_ENTRIES = ['structured-data', 'page-title', 'keep-query', 'json-sitemap'];

export const importedFeatures = pageWide('imported features', () => new Set<string>());

export const hasFeature = (name: string): boolean => importedFeatures.has(name);

/** The first feature that an option needs and the page has not imported. */
export const missingFeature = ({ feature = [] }: Option): string | undefined =>
  listOf(feature).find((name) => !hasFeature(name));

/** The error for input that needs a feature which the page has not imported. */
export function missingImport(where: string, what: string, feature: string): Error {
  const entry = OWN_ENTRIES.includes(feature) ? `'bc-trail/${feature}'` : "'bc-trail'";
  return mistake(
    !hasFeature('resolve')
      ? `${where} has ${what}, which lite lacks. Import ${entry}, or load bc-trail.min.js.`
      : `${where} has ${what}. Add import ${entry} for it.`,
  );
}

import { mistake } from '../errors/errors.js';

/** The features that have an entry point of their own. The others come with `bc-trail`. */
const OWN_ENTRIES = ['structured-data', 'page-title', 'keep-query', 'json-sitemap'];

/** The error for input that needs a feature which the page has not imported. */
export function missingImport(where: string, what: string, feature: string, isLite = false): Error {
  const entry = OWN_ENTRIES.includes(feature) ? `'bc-trail/${feature}'` : "'bc-trail'";
  return mistake(
    isLite
      ? `${where} has ${what}, which lite lacks. Import ${entry}, or load bc-trail.min.js.`
      : `${where} has ${what}. Add import ${entry} for it.`,
  );
}

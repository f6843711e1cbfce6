import { mistake, type ErrorHandler } from '../core/errors.js';
import { isObject } from '../core/guards.js';
import { attributeFor } from '../core/options.js';
import { keywordOf } from '../core/text.js';
import { registry } from './features.js';

// What lite knows of the features is their options' names. So it can keep a value for a feature that
// comes later, and say what to import until then.

/** Those with an entry point of their own, which has the attribute's name. */
const SEPARATE = ['structuredData', 'pageTitle'];

export const RESERVED_ATTRIBUTES = [
  ...SEPARATE,
  'url',
  'base',
  'routing',
  'match',
  'auto',
  'labelFrom',
  'src',
  'overflow',
  'maxLength',
  'capitalize',
];

export const RESERVED_PROPERTIES = ['sitemap', 'context', 'guess', 'renderCrumb'];

/** Values that ask for no more than lite does anyway. */
const LITE_VALUES = ['false', 'none', 'collapse', 'path', '/'];

export const needsImport = (where: string, what: string, entry = ''): Error =>
  mistake(
    `${where} has ${what}, which lite lacks. Import 'bc-trail${entry}', or load bc-trail.min.js.`,
  );

/** Reports each option that is set although its feature is missing. */
export function reportMissing(host: Element, isBuilt: boolean, report: ErrorHandler): void {
  for (const name of [...RESERVED_ATTRIBUTES, ...RESERVED_PROPERTIES]) {
    const value: unknown = registry.options[name] ? undefined : Reflect.get(host, name);
    if (value == null || LITE_VALUES.includes(isObject(value) ? '' : keywordOf(value))) continue;
    if (name === 'auto' && isBuilt) continue;
    const shown = RESERVED_PROPERTIES.includes(name) ? name : attributeFor(name);
    report(needsImport('<bc-trail>', shown, SEPARATE.includes(name) ? `/${shown}` : ''));
  }
}

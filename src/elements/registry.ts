import { isObject } from '../core/guards.js';
import { ELEMENT_OPTIONS, property, type Option } from '../core/options/options.js';
import { pageWide } from '../core/options/page-wide.js';
import linkStyles from './own-link.css?inline';
import trailStyles from './trail.css?inline';

/** What features add to the elements themselves, shared by every copy on the page. */
interface Registry {
  /** The element's own, then those of the features. */
  readonly options: Record<string, Option>;
  /** The element's own, then those of the features. */
  styles: string;
  /** The same, for a crumb's own link. */
  linkStyles: string;
  /** Says more than the parser about an attribute that is not JSON. */
  explainJson?: (text: string) => string | undefined;
  /** Hears of a `<bc-crumb>` that is connected outside a trail. */
  checkCrumb?: (crumb: Element) => void;
}

export const registry = pageWide('registry', (): Registry => ({
  options: {
    ...ELEMENT_OPTIONS,
    stack: property((value) => isObject(value) && value.subscribe, 'a CrumbStack'),
  },
  styles: trailStyles,
  linkStyles,
}));

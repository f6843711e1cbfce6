import { pageWide } from '../core/options/page-wide.js';
import linkStyles from './own-link.css?inline';
import trailStyles from './trail.css?inline';

/** What features add to the elements themselves, shared by every copy on the page. */
interface Registry {
  /** The element's own, then those of the features. */
  styles: string;
  /** The same, for a crumb's own link. */
  linkStyles: string;
  /** Hears of a `<bc-crumb>` that is connected outside a trail. */
  checkCrumb?: (crumb: Element) => void;
}

export const registry = pageWide('registry', (): Registry => ({
  styles: trailStyles,
  linkStyles,
}));

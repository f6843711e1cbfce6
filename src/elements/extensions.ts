import type { ToContent } from '../core/evaluate.js';
import type { Pass } from '../core/pass.js';
import type { Resolved } from '../core/resolve.js';
import type { AnySitemap } from '../sitemap/sitemap.js';
import type { OptionsElement } from './options-element.js';

/** Features with an entry point of their own, so that only the pages that use them pay for them. */
export const extensions: {
  /** The sitemap from a file's address or a script child, once it is there. */
  readSitemap?(source: string | Element, pass: Pass): AnySitemap | undefined;
  /** The trail to show: the usual one, unless the visitor came another way. */
  recall?(host: OptionsElement, usual: Resolved[], pass: Pass, toContent: ToContent): Resolved[];
} = {};

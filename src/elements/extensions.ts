import type { AsyncCache } from '../core/async-cache.js';
import type { SourceCrumb } from '../core/crumb.js';
import type { Resolution } from '../core/evaluate.js';
import type { Resolved } from '../core/resolved.js';
import { site } from '../core/settings.js';
import type { AnySitemap } from '../sitemap/any-sitemap.js';
import type { OptionsElement } from './options-element.js';

interface Extensions {
  jsonSitemaps?: {
    /** The sitemap from a file's address or a script child, once it is there. */
    read(source: string | Element, cache: AsyncCache): AnySitemap | undefined;
  };
  rememberedTrails?: {
    /** The trail to show: the usual one, unless the visitor came another way. */
    recall<From extends SourceCrumb>(
      host: OptionsElement,
      usual: Resolved<From>[],
      resolution: Resolution,
    ): Resolved<From | SourceCrumb>[];
  };
}

/** Features with an entry point of their own, so that only the pages that use them pay for them. */
export const extensions: Extensions = {};

export function addExtensions(added: Extensions): void {
  Object.assign(extensions, added);
  site.change({});
}

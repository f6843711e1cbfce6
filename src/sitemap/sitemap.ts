import type { Page } from '../core/address/page.js';
import { mapMenu, menuOf } from '../core/crumb/look.js';
import type { CrumbInit } from '../core/crumb/types.js';
import { checkNames } from '../core/errors/errors.js';
import { isObject, isString } from '../core/guards.js';
import { isSitemap, type AnySitemap, type DerivedTrail } from '../core/resolve/any-sitemap.js';
import type { RequestContext } from '../core/resolve/request.js';
import { settle } from '../core/resolve/settle.js';
import { Ancestors } from './ancestors.js';
import { createIndex, toEntries, type SitemapIndex } from './entries.js';
import type {
  ArgumentsOf,
  Checked,
  Definitions,
  Inferable,
  Merged,
  SitemapOptions,
} from './types.js';

/** A site's crumbs and their parents. It never changes, so requests can share it. */
export interface Sitemap<D = Definitions> extends AnySitemap {
  /** @internal */
  readonly index: SitemapIndex;
  /** The trail that ends in the named entry. */
  trail<Key extends keyof D & string>(key: Key, ...args: ArgumentsOf<D[Key]>): Promise<CrumbInit[]>;
  /** The trail that ends in the entry that `infer` gives for the object. */
  trail(object: Inferable): Promise<CrumbInit[]>;
  /** A new sitemap with more definitions, or those of another sitemap. The later ones win. */
  extend<const More extends Definitions>(
    more: More & NoInfer<Checked<More, Merged<D, More>>>,
  ): Sitemap<Merged<D, More>>;
  extend<More>(more: Sitemap<More>): Sitemap<Merged<D, More>>;
  /** The same sitemap, with a context for `load` and `parent` functions. */
  withContext(context: RequestContext): Sitemap<D>;
}

const rethrow = (error: unknown): never => {
  throw error;
};

/** A sitemap's addresses start at the base, those of its menus too. */
function menuUnderBase(init: CrumbInit, page: Page): Pick<CrumbInit, 'menu'> | undefined {
  const menu = page.linkTo('/') !== '/' && menuOf(init);
  return menu ? { menu: mapMenu(menu, (href) => page.linkTo(href)) } : undefined;
}

function extendIndex(index: SitemapIndex, more: unknown): SitemapIndex {
  const added = isSitemap(more) ? (more as Sitemap).index.entries : toEntries(more);
  const kept = [...index.entries].filter(([key]) => !added.has(key));
  return createIndex(new Map([...kept, ...added]), index);
}

export function createSitemap<D>(index: SitemapIndex, shared?: RequestContext): Sitemap<D> {
  /** Waits for every load. A broken chain of parents rejects. */
  const complete = (
    context: RequestContext,
    climb: (ancestors: Ancestors) => DerivedTrail,
  ): Promise<CrumbInit[]> =>
    settle({ ...shared, ...context }, ({ page, cache }) => {
      for (const problem of index.problems) cache.report(problem);
      const { crumbs } = climb(new Ancestors(index, { page, cache, onBroken: rethrow }));
      // Without the page's own crumb, its parent must not pass for the page.
      const rule = crumbs.at(-1)?.skipped && { current: false };
      return crumbs.flatMap(({ init, skipped }) =>
        skipped
          ? []
          : {
              ...rule,
              ...init,
              ...(isString(init.href) && { href: page.linkTo(init.href) }),
              ...menuUnderBase(init, page),
            },
      );
    });

  return {
    index,
    trail: (name: unknown, ...args: unknown[]) =>
      complete({}, (ancestors) => ancestors.ofEntry(isObject(name) ? name : [name, ...args])),
    match: (url, context) => complete({ ...context, url }, (ancestors) => ancestors.ofPage()),
    follow(page, cache, guesses) {
      for (const problem of index.problems) cache.report(problem);
      return new Ancestors(index, { page, cache, guesses, onBroken: cache.report }).ofPage();
    },
    extend: <More>(more: unknown) => createSitemap<More>(extendIndex(index, more), shared),
    withContext: (context) => createSitemap(index, { ...shared, ...context }),
  };
}

/** Describes a site once: its crumbs by key, with their parents and routes. */
export function defineSitemap<const D extends Definitions>(
  definitions: D & NoInfer<Checked<D, D>>,
  options: SitemapOptions = {},
): Sitemap<D> {
  checkNames(options, ['autoroot', 'infer'], 'The call to defineSitemap()');
  return createSitemap(createIndex(toEntries(definitions), options));
}

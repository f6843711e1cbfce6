import type { SourceInit } from '../core/crumb-init.js';
import { checkNames, isObject, isString } from '../core/errors.js';
import type { Pass } from '../core/pass.js';
import { settle, type RequestContext } from '../core/request.js';
import type { CrumbInit } from '../core/types.js';
import { withBase } from '../core/urls.js';
import { climb } from './climb.js';
import { createIndex, type Index } from './entries.js';
import type {
  ArgumentsOf,
  Checked,
  Definitions,
  Inferable,
  Merged,
  Parent,
  SitemapOptions,
} from './types.js';

/** What `<bc-trail>` needs of a sitemap, whatever its keys. */
export interface AnySitemap {
  /** The trail of an address; empty if no route matches it. */
  match(url: string | URL, context?: RequestContext): Promise<CrumbInit[]>;
  /** @internal The page's trail as far as it is known now. */
  follow(pass: Pass, guessed?: readonly CrumbInit[]): SourceInit[];
}

/** A site's crumbs and their parents. It never changes, so requests can share it. */
export interface Sitemap<D = Definitions> extends AnySitemap {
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

const indexes = new WeakMap<object, Index>();

const createSitemap = (index: Index, shared?: RequestContext): unknown => {
  const complete = (context?: RequestContext, named?: Parent): Promise<CrumbInit[]> =>
    settle({ ...shared, ...context }, (pass) =>
      climb(index, pass, rethrow, [], named).map((init) =>
        isString(init.href) ? { ...init, href: withBase(init.href, pass) } : init,
      ),
    );
  const sitemap = {
    trail: (name: unknown, ...args: unknown[]) =>
      complete({}, isObject(name) ? name : [name, ...args]),
    match: (url: string | URL, context?: RequestContext) => complete({ ...context, url }),
    follow: (pass: Pass, guessed: readonly CrumbInit[]) =>
      climb(index, pass, pass.answers.report, guessed),
    extend(more: object) {
      const other = indexes.get(more);
      return createSitemap(
        createIndex(index, other ? Object.fromEntries(other.entries) : more),
        shared,
      );
    },
    withContext: (context: RequestContext) => createSitemap(index, { ...shared, ...context }),
  };
  indexes.set(sitemap, index);
  return sitemap;
};

/** Describes a site once: its crumbs by key, with their parents and routes. */
export const defineSitemap = <const D extends Definitions>(
  definitions: D & NoInfer<Checked<D, D>>,
  options: SitemapOptions = {},
): Sitemap<D> => {
  checkNames(options, ['autoroot', 'infer'], 'option');
  return createSitemap(createIndex(options, definitions)) as Sitemap<D>;
};

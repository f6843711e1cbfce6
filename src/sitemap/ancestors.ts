import { pathTo, splitPath, type Segment } from '../core/address/address.js';
import type { Page } from '../core/address/page.js';
import { matchPattern, shapesOf } from '../core/address/patterns.js';
import type { GivenCrumb, Params } from '../core/crumb/types.js';
import {
  MAX_CRUMBS,
  mistake,
  overLimit,
  quote,
  tooManyCrumbs,
  type ErrorHandler,
} from '../core/errors/errors.js';
import { isArray, isObject, isSameList, isString } from '../core/guards.js';
import type { DerivedTrail } from '../core/resolve/any-sitemap.js';
import type { AsyncCache } from '../core/resolve/async-cache.js';
import type { Guesses } from '../core/resolve/guess.js';
import { relabel } from '../core/resolve/labels.js';
import { readLazy } from '../core/resolve/lazy.js';
import type { SitemapIndex } from './entries.js';
import { entryCrumbs, placeOf, toGivenCrumb, type Visit } from './entry-crumbs.js';
import type { Parent, SitemapEntry } from './types.js';

export interface ClimbOptions {
  readonly page: Page;
  readonly cache: AsyncCache;
  /** Hears of unknown keys and cycles. If it returns, the trail ends where it broke. */
  readonly onBroken: ErrorHandler;
  /** They stand in for the parts of the page's path that have no route. */
  readonly guesses?: Guesses;
}

/** Up to this many entries, climbing from the start for each answer costs nothing. */
const SHORT_CHAIN = 10;

const chainOf = (visits: readonly Visit[]): string =>
  visits.map(({ key }) => quote(key)).join(' > ');

const isSameVisit = (a: Visit, b: Visit): boolean =>
  a.key === b.key && a.href === b.href && isSameList(a.args, b.args);

/** A pattern with its parameters filled in; nothing if one is missing. */
function fillPattern(pattern: string, params: Params): string | undefined {
  const fill = (typed: string, name: string, isOptional?: string): string => {
    const value = Object.hasOwn(params, name) && params[name];
    if (value) return `/${encodeURIComponent(value)}`;
    return isOptional ? '' : typed;
  };
  const href = pattern.replace(/\/?\*$/, '').replace(/\/:([^/?]+)(\?)?/g, fill);
  if (!href && pattern.includes('?')) return '/';
  return href.includes('/:') ? undefined : href;
}

/**
 * One climb from an entry to the root. An entry's parent is the one that it names, or else the
 * nearest shorter route.
 */
export class Ancestors {
  readonly #index: SitemapIndex;
  readonly #options: ClimbOptions;
  /** Root first. */
  readonly #crumbs: GivenCrumb[] = [];
  readonly #visits: Visit[] = [];
  /** The path whose shorter routes are the parents: the page's, until a named parent has its own. */
  #path = '';
  #segments: Segment[] = [];
  #guesses: Guesses;
  #pageParams?: Params;
  /** The page's own entry gave no crumb. */
  #lostPage = false;
  /** The last entry has yet to say what its parent is. */
  #isWaiting = false;

  constructor(index: SitemapIndex, options: ClimbOptions) {
    this.#index = index;
    this.#options = options;
    this.#guesses = options.guesses ?? [];
  }

  /** The trail of the page's address. */
  ofPage(): DerivedTrail {
    this.#setPath(this.#options.page.path ?? '');
    const depth = this.#segments.length;
    const route = this.#routeAt(depth, true);
    this.#pageParams = route?.params;
    if (route) return this.#climb(route);
    return this.#guesses.length ? this.#climb(this.#routeAbove(depth + 1)) : { crumbs: [] };
  }

  /** The trail that ends in a named entry. */
  ofEntry(name: Parent): DerivedTrail {
    return this.#climb(this.#named(name));
  }

  #climb(start: Visit | undefined): DerivedTrail {
    const waiting = this.#climbFrom(start);
    if (waiting && this.#visits.length > SHORT_CHAIN) this.#scout().#followChain(waiting);
    this.#addRoot();
    const crumbs = this.#crumbs.map((crumb) =>
      // When the page's own crumb has failed, its parent must not pass for the page.
      this.#lostPage ? { ...crumb, init: { current: false, ...crumb.init } } : crumb,
    );
    return { crumbs, params: this.#pageParams };
  }

  /** Gives the entry at which it has to wait, if it does. */
  #climbFrom(start: Visit | undefined): Visit | undefined {
    let visit = start;
    while (visit) visit = this.#add(visit);
    return this.#isWaiting ? this.#visits.at(-1) : undefined;
  }

  /** A copy that climbs on between two updates, only so that the entries are asked. */
  #scout(): Ancestors {
    const scout = new Ancestors(this.#index, { ...this.#options, onBroken: () => {} });
    scout.#visits.push(...this.#visits);
    scout.#setPath(this.#path);
    scout.#pageParams = this.#pageParams;
    return scout;
  }

  #followChain(waiting: Visit): void {
    this.#options.cache.followChain(() => {
      this.#visits.pop();
      this.#crumbs.length = 0;
      const next = this.#climbFrom(waiting);
      if (next) this.#followChain(next);
      return !!next;
    });
  }

  #addRoot(): void {
    const { entries, autoroot = true } = this.#index;
    const hasRoot = this.#visits.some(({ key, depth }) => key === 'root' || depth === 0);
    if (hasRoot || !autoroot) return;
    const root = entries.has('root') ? this.#named('root') : undefined;
    // Outside the base there is only the guessed Home, which knows that it is not this page.
    const isOutside = !this.#visits.length && !this.#path;
    if (root && !isOutside) this.#add(root);
    else this.#addGuess(0);
  }

  #addGuess(depth: number): void {
    const guess = this.#guesses[depth];
    if (guess) this.#crumbs.unshift(guess);
  }

  /** Adds an entry's crumbs, and gives its parent. */
  #add(visit: Visit): Visit | undefined {
    const { page, cache, onBroken } = this.#options;
    const entry = this.#index.entries.get(visit.key);
    const problem = this.#problemWith(visit, entry);
    this.#visits.push(visit);
    this.#isWaiting = false;
    if (problem || !entry) {
      onBroken(problem);
      return undefined;
    }

    const { crumbs, pending } = entryCrumbs(entry, visit, page, cache);
    if (this.#visits.length === 1) this.#lostPage = !crumbs.length && !this.#crumbs.length;
    const labelled = crumbs.map((crumb, i) => {
      const source = toGivenCrumb(crumb, visit, i === crumbs.length - 1, pending);
      const { href } = source.init;
      const path = isString(href) && /^\/(?!\/)[^?#]*/.exec(href)?.[0];
      return path ? relabel(source, path, page, cache) : source;
    });
    this.#crumbs.unshift(...labelled);
    this.#isWaiting = !!pending;
    return this.#parentOf(visit, entry, crumbs);
  }

  #problemWith(visit: Visit, entry: SitemapEntry | undefined): Error | undefined {
    const lastStep = (): string => chainOf([...this.#visits.slice(-1), visit]);
    if (!entry) {
      return mistake(
        `The sitemap has no entry for the last key of ${lastStep()}. Add one, or correct the key.`,
      );
    }
    const first = this.#visits.findIndex((earlier) => isSameVisit(earlier, visit));
    if (first >= 0) {
      const cycle = chainOf([...this.#visits.slice(first), visit]);
      return overLimit(`The sitemap has the parent cycle ${cycle}. Change one of these parents.`);
    }
    const isFull = this.#visits.length >= MAX_CRUMBS || this.#crumbs.length > MAX_CRUMBS;
    return isFull ? tooManyCrumbs(`The sitemap's trail through ${lastStep()}`) : undefined;
  }

  #parentOf(visit: Visit, entry: SitemapEntry, crumbs: SitemapEntry[]): Visit | undefined {
    const { page, cache } = this.#options;
    const { parent } = crumbs.find((crumb) => crumb.parent !== undefined) ?? entry;
    const { state, value: name } = readLazy<Parent>(
      parent,
      page,
      cache,
      visit.params,
      placeOf(visit, 'parent'),
    );
    this.#isWaiting ||= state === 'pending';
    if (name !== undefined) return name ? this.#named(name) : undefined;
    if (visit.depth !== undefined) return this.#routeAbove(visit.depth);

    // It was reached by name. If it is a route, the climb goes on along its own address.
    const href = crumbs.at(-1)?.href ?? visit.href;
    if (!entry.path || !isString(href)) return undefined;
    this.#setPath(href.replace(/[?#].*/, ''));
    this.#guesses = this.#guesses.slice(0, 1);
    return this.#routeAbove(this.#segments.length);
  }

  #setPath(path: string): void {
    this.#path = path;
    this.#segments = splitPath(path);
  }

  /** The route for the first `depth` segments of the path. */
  #routeAt(depth: number, isPage = false): Visit | undefined {
    const { routes, entries } = this.#index;
    const names = this.#segments.slice(0, depth).map(({ name }) => name);
    const key = this.#path ? routes.find(names, isPage) : undefined;
    if (key === undefined) return undefined;
    const params = matchPattern(entries.get(key)?.path ?? '', names, true) ?? {};
    const href = pathTo(this.#path, this.#segments, depth);
    return { key, args: [], params, href, depth, isPage };
  }

  /** The longest route with fewer than `childDepth` segments. Adds the guesses on the way. */
  #routeAbove(childDepth: number): Visit | undefined {
    for (let depth = childDepth - 1; depth > 0; depth--) {
      const route = this.#routeAt(depth);
      if (!route) this.#addGuess(depth);
      // A star route matches its own prefix, but is not its own parent.
      else if (route.key !== this.#visits.at(-1)?.key) return route;
    }
    const home = childDepth > 0 ? this.#routeAt(0) : undefined;
    // `root` is for `autoroot` to add, and a catch-all is no home.
    return home?.key === 'root' || home?.params['*'] === '' ? undefined : home;
  }

  /** The entry that a key, a key with arguments, or an object stands for. */
  #named(name: Parent): Visit | undefined {
    if (isArray(name)) return this.#withKey(String(name[0]), name.slice(1));
    if (!isObject(name)) return this.#withKey(String(name), []);
    const key = this.#infer(name);
    return key === undefined ? undefined : this.#withKey(key, [name]);
  }

  #infer(object: object): string | undefined {
    let problem: unknown;
    try {
      const key = this.#index.infer?.(object);
      if (key != null) return key;
      const child = this.#visits.at(-1);
      const role = child ? `the parent of ${quote(child.key)}` : 'the end of the trail';
      problem = mistake(`The sitemap got an object as ${role}. Have infer give its key.`);
    } catch (error) {
      problem = error;
    }
    this.#options.onBroken(problem);
    return undefined;
  }

  #withKey(key: string, args: readonly unknown[]): Visit {
    const pattern = this.#index.entries.get(key)?.path;
    if (pattern && !args.length) {
      // Where the path holds the entry, it has that part's parameters and spelling.
      for (const { length } of shapesOf(pattern.replace('*', ''))) {
        const route = this.#routeAt(Math.min(length, this.#segments.length));
        if (route?.key === key) return route;
      }
    }
    const { context } = this.#options.page;
    const params = args.length ? {} : { ...context?.params, ...this.#pageParams };
    return { key, args, params, href: pattern && fillPattern(pattern, params) };
  }
}

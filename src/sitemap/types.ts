import type { CrumbContext, CrumbInit, Lazy } from '../core/crumb/types.js';

/** A key, a key with arguments, or an object for `infer`. `null` asks for no parent. */
export type Parent = Key | readonly [key: Key, ...args: Argument[]] | object | null | undefined;

// With a literal in the union, TypeScript keeps the literals that a function returns, to be checked.
type Key = 'root' | (string & {});
type Argument = Key | 0 | (number & {}) | boolean | bigint | symbol | object | null | undefined;

export interface SitemapCrumb<P = Parent> extends CrumbInit {
  parent?: Lazy<P>;
}

export type Crumbs<P = Parent> = SitemapCrumb<P> | readonly SitemapCrumb<P>[];

export type CrumbMaker<P = Parent> = (...args: never[]) => Crumbs<P> | PromiseLike<Crumbs<P>>;

export interface SitemapEntry<P = Parent> extends SitemapCrumb<P> {
  /** The route: `/issues`, `/issues/:id` or `/files/*`. */
  path?: string;
  /** Fetches the argument for `crumb` when the entry is reached without one. */
  load?: (context: CrumbContext) => unknown;
  /** Makes the crumbs. Without `load` or arguments it receives the route's parameters. */
  crumb?: CrumbMaker<P>;
}

export type Definition<P = Parent> =
  (SitemapEntry<P> & Inferable) | readonly SitemapCrumb<P>[] | CrumbMaker<P>;

export interface SitemapOptions {
  /** Whether `root` starts every trail. Default: `true`. */
  autoroot?: boolean;
  /** Gives the key for an object, so that the object can stand for its crumb. */
  infer?(object: object): string | undefined;
}

export type Definitions = Readonly<Record<string, Definition>>;

export type ArgumentsOf<D> = D extends (...args: infer A) => unknown
  ? A
  : D extends { crumb: (...args: infer A) => unknown }
    ? A | (D extends { path: string } | { load: unknown } ? [] : never)
    : [];

/** An object that is neither an array nor a function, such as `infer` takes. */
export type Inferable = object & { readonly forEach?: never; readonly call?: never };

type Named<D> = {
  [K in keyof D & string]:
    readonly [K, ...ArgumentsOf<D[K]>] | ([] extends ArgumentsOf<D[K]> ? K : never);
}[keyof D & string];

/** `Own`, with each parent held to the keys and arguments of `All`. */
export type Checked<Own, All> = string extends keyof All
  ? unknown
  : { readonly [K in keyof Own]: Definition<Named<All> | Inferable | null | undefined> };

export type Merged<Earlier, Later> = Omit<Earlier, keyof Later> & Later;

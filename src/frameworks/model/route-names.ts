import { segmentNames } from '../../core/address/address.js';
import type { Page } from '../../core/address/page.js';
import { PENDING_LABEL, type CrumbInit, type GivenCrumb } from '../../core/crumb/types.js';
import { attempt, quote } from '../../core/errors/errors.js';
import { IN_BROWSER, isArray, isFunction, isPromise } from '../../core/guards.js';
import type { AsyncCache } from '../../core/resolve/async-cache.js';
import type { Answer } from '../../core/resolve/kept-answers.js';
import { labelFields, withFields } from '../../core/resolve/labels.js';
import { PATIENCE, type Declaration } from './route.js';

/** These are called once for their inputs. Other functions run at each render, since they may read state. */
const asyncFunctions = new WeakSet<object>();

const rethrown = (value: unknown): unknown => {
  if (value instanceof Error) throw value;
  return value;
};

/** What a route has said of a crumb. */
interface Name {
  readonly fields: CrumbInit | null;
  /** The crumbs between Home and this one, in place of those of the address. */
  readonly way?: readonly CrumbInit[];
}

/** What a record has given a crumb, and the path of the page that had that record. */
interface FetchedName extends Name {
  readonly page: string | undefined;
}

export interface NamedCrumb extends GivenCrumb, Pick<Name, 'way'> {
  /** A page that was visited before has named it. */
  readonly isRemembered?: boolean;
}

const withName = (crumb: NamedCrumb, { fields, way = crumb.way }: Name): NamedCrumb => ({
  ...withFields(crumb, fields),
  way,
});

/** Reads what routes declare, waits for names that are late, and remembers those of records. */
export class RouteNames {
  readonly #cache: AsyncCache;
  readonly #onChange: () => void;
  readonly #adopt: (value: unknown) => unknown;
  #waiting?: { readonly page: string; isOver?: boolean; timer?: ReturnType<typeof setTimeout> };

  /** `adopt` makes a framework's own node into a label. */
  constructor(cache: AsyncCache, onChange: () => void, adopt: (value: unknown) => unknown) {
    this.#cache = cache;
    this.#onChange = onChange;
    this.#adopt = adopt;
  }

  /** `false` if an active route wants no trail. */
  apply(given: GivenCrumb, declarations: readonly Declaration[], page: Page): NamedCrumb | false {
    const path = `/${segmentNames(given.path ?? '').join('/')}`;
    const { kept } = this.#cache;
    let crumb: NamedCrumb = given;
    let state: Answer<unknown>['state'] = 'done';
    let fetched: FetchedName | undefined;
    let running: Declaration | undefined;
    for (const declaration of declarations) {
      const answer = this.#read(declaration, path);
      if (answer.value === false && !declaration.isBeside) return false;
      const name = this.#toName(answer.value, path);
      if (answer.state === 'pending') running = declaration;
      if (answer.state !== 'done') state = answer.state;
      else if (declaration.mayBePending && answer.value === undefined) state = 'pending';
      if (!name) continue;
      crumb = withName(crumb, name);
      if (declaration.isFetched) fetched = { ...name, page: page.path };
    }

    const place = `route ${path}`;
    const records = declarations.filter(({ isFetched }) => isFetched);
    if (fetched) {
      kept.keep(place, { state: 'done', value: fetched }, { about: records.at(-1)?.inputs });
      return crumb;
    }
    const old = kept.recall(place, { about: running?.inputs }) as Answer<FetchedName> | undefined;
    // A route that is still active, and now gives no name, has lost it.
    if (old?.value && (running || (!records.length && old.value.page !== page.path))) {
      kept.keep(place, old);
      return { ...withName(crumb, old.value), isRemembered: !running };
    }
    return state === 'done' || crumb.skipped
      ? crumb
      : this.#standIn(crumb, state === 'pending' && this.#waits(page));
  }

  stop(): void {
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
  }

  #toName(value: unknown, path: string): Name | undefined {
    const where = (): string => `The crumb of the route ${quote(path)}`;
    const fieldsOf = (one: unknown): CrumbInit | null | undefined =>
      one === undefined || one === '' || one === false
        ? undefined
        : attempt(() => labelFields(this.#adopt(one), where), this.#cache.report);
    if (isArray(value)) {
      const own = fieldsOf(value.at(-1));
      return {
        fields: own === undefined ? {} : own,
        way: value.slice(0, -1).flatMap((one) => fieldsOf(one) ?? []),
      };
    }
    const fields = fieldsOf(value);
    return fields === undefined ? undefined : { fields };
  }

  #read({ crumb, args = [], inputs = [] }: Declaration, path: string): Answer<unknown> {
    const call = (): unknown => (isFunction(crumb) ? Reflect.apply(crumb, undefined, args) : crumb);
    const later = (value: () => unknown): Answer<unknown> =>
      this.#cache.ask([crumb, path, ...inputs], () => Promise.resolve(value()).then(rethrown));
    if (isFunction(crumb) && asyncFunctions.has(crumb)) return later(call);
    try {
      const value = rethrown(call());
      if (!isPromise(value)) return { state: 'done', value };
      if (isFunction(crumb)) asyncFunctions.add(crumb);
      return later(() => value);
    } catch (error) {
      this.#cache.report(error);
      return { state: 'failed' };
    }
  }

  /** Whether names that are on their way on this page are still worth showing as such. */
  #waits({ id }: Page): boolean {
    if (IN_BROWSER && this.#waiting?.page !== id) {
      this.stop();
      const timer = setTimeout(() => {
        this.#waiting = { page: id, isOver: true };
        this.#onChange();
      }, PATIENCE);
      this.#waiting = { page: id, timer };
    }
    return !this.#waiting?.isOver;
  }

  /** A label that says more than the address stays. Search engines get none of them. */
  #standIn(crumb: NamedCrumb, pending: boolean): NamedCrumb {
    const { label, placeholder } = crumb.init;
    const standIn = crumb.isGuess ? (placeholder ?? (pending ? PENDING_LABEL : label)) : label;
    return { ...crumb, pending, init: { ...crumb.init, label: standIn, provisional: true } };
  }
}

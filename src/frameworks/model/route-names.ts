import { segmentNames } from '../../core/address/address.js';
import type { Page } from '../../core/address/page.js';
import { PENDING_LABEL, type CrumbInit, type GivenCrumb } from '../../core/crumb/types.js';
import { attempt, quote } from '../../core/errors/errors.js';
import { IN_BROWSER, isFunction, isPromise } from '../../core/guards.js';
import type { Answer, AsyncCache } from '../../core/resolve/async-cache.js';
import { isGuessedLabel } from '../../core/resolve/guess-label.js';
import { labelFields, withFields } from '../../core/resolve/labels.js';
import type { Declaration } from './route.js';

/** How long a crumb shows that it waits for its name, in milliseconds. Then it shows its guess. */
const PATIENCE = 3000;

/** These are called once for their inputs. Other functions run at each render, since they may read state. */
const asyncFunctions = new WeakSet<object>();

const rethrown = (value: unknown): unknown => {
  if (value instanceof Error) throw value;
  return value;
};

/** Reads what routes declare, waits for names that are late, and remembers those of records. */
export class RouteNames {
  readonly #cache: AsyncCache;
  readonly #onChange: () => void;
  readonly #adopt: (value: unknown) => unknown;
  /** By path: the fields from records in the last render, and in this one. */
  #remembered = new Map<string, CrumbInit | null>();
  #fetched = new Map<string, CrumbInit | null>();
  #waiting?: { readonly page: string; isOver?: boolean; timer?: ReturnType<typeof setTimeout> };

  /** `adopt` makes a framework's own node into a label. */
  constructor(cache: AsyncCache, onChange: () => void, adopt: (value: unknown) => unknown) {
    this.#cache = cache;
    this.#onChange = onChange;
    this.#adopt = adopt;
  }

  apply(given: GivenCrumb, declarations: readonly Declaration[], page: Page): GivenCrumb {
    const path = `/${segmentNames(given.path ?? '').join('/')}`;
    let crumb = given;
    let state: Answer<unknown>['state'] = 'done';
    for (const [index, declaration] of declarations.entries()) {
      const answer = this.#read(declaration, path, index);
      const where = (): string => `The crumb of the route ${quote(path)}`;
      const fields =
        answer.value === undefined || answer.value === ''
          ? undefined
          : attempt(() => labelFields(this.#adopt(answer.value), where), this.#cache.report);
      if (answer.state !== 'done') state = answer.state;
      if (fields === undefined) continue;
      crumb = withFields(crumb, fields);
      if (declaration.isFetched) this.#fetched.set(path, fields);
    }
    if (this.#fetched.has(path)) return crumb;

    const remembered = state === 'failed' ? undefined : this.#remembered.get(path);
    if (remembered !== undefined) {
      this.#fetched.set(path, remembered);
      return withFields(crumb, remembered);
    }
    return state === 'done' || crumb.skipped
      ? crumb
      : this.#standIn(crumb, state === 'pending' && this.#waits(page), page);
  }

  endUpdate(): void {
    this.#remembered = this.#fetched;
    this.#fetched = new Map();
  }

  stop(): void {
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
  }

  #read(
    { crumb, args = [], inputs = [], mayBePending }: Declaration,
    path: string,
    index: number,
  ): Answer<unknown> {
    const call = (): unknown => (isFunction(crumb) ? Reflect.apply(crumb, undefined, args) : crumb);
    const later = (value: () => unknown): Answer<unknown> =>
      this.#cache.ask([crumb, path, ...inputs], () => Promise.resolve(value()).then(rethrown), {
        place: `route ${path} ${index}`,
      });
    if (isFunction(crumb) && asyncFunctions.has(crumb)) return later(call);
    try {
      const value = rethrown(call());
      if (!isPromise(value))
        return { state: mayBePending && value === undefined ? 'pending' : 'done', value };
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
  #standIn(crumb: GivenCrumb, pending: boolean, { locale }: Page): GivenCrumb {
    const { label, placeholder } = crumb.init;
    const isGuess = isGuessedLabel(label, crumb.path ?? '', locale);
    const standIn = isGuess ? (placeholder ?? (pending ? PENDING_LABEL : label)) : label;
    return { ...crumb, pending, init: { ...crumb.init, label: standIn, provisional: true } };
  }
}

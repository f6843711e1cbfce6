import { checkCrumb, checkCrumbs, isMarkup } from './check.js';
import type { CrumbInit, CrumbList } from './types.js';
import { checkObject, MAX_CRUMBS, tooManyCrumbs, wrongValue } from '../errors/errors.js';
import { isFunction, isObject } from '../guards.js';

/** Changes or removes one crumb. Once the crumb is gone, its handle does nothing. */
export interface CrumbHandle {
  update(patch: CrumbInit): void;
  /** Gives whether the crumb was still there. */
  delete(): boolean;
}

/** A whole crumb, or a label with the rest. */
export type AddArguments = [
  crumb: CrumbInit | CrumbInit['label'],
  href?: CrumbInit['href'],
  options?: Omit<CrumbInit, 'label' | 'href'>,
];

/** A handle, a key, a label or a predicate. */
export type CrumbSelector = CrumbHandle | string | number | ((crumb: CrumbInit) => unknown);

/** A list of crumbs that code builds up. It can drive any number of trails. */
export class CrumbStack implements Iterable<CrumbInit> {
  #parent?: CrumbStack;
  readonly #crumbs = new Map<CrumbHandle, CrumbInit>();
  readonly #listeners = new Set<() => void>();

  constructor(inits?: CrumbList) {
    if (inits) this.set(inits);
  }

  /** The number of crumbs, inherited ones included. */
  get size(): number {
    return (this.#parent?.size ?? 0) + this.#crumbs.size;
  }

  *[Symbol.iterator](): Iterator<CrumbInit> {
    yield* this.#parent ?? [];
    yield* this.#crumbs.values();
  }

  /** Appends a crumb. */
  add(...[label, href, options = {}]: AddArguments): CrumbHandle {
    checkObject(options, 'The call to add()', 'options');
    if (this.size >= MAX_CRUMBS) throw tooManyCrumbs();
    const init = isObject(label) && !isMarkup(label) ? label : { ...options, label, href };
    return this.#append(checkCrumb(init, `Crumb ${this.size + 1}`));
  }

  /** Removes every crumb that fits. Gives whether any did. */
  delete(selector: CrumbSelector): boolean {
    if (selector == null)
      throw wrongValue(
        'The call to delete()',
        'the selector',
        selector,
        'a handle, key, label or function',
      );
    const found = [...this.#crumbs].filter(([handle, init]) =>
      isFunction(selector) ? selector(init) : [handle, init.key, init.label].includes(selector),
    );
    for (const [handle] of found) handle.delete();
    return found.length > 0;
  }

  /** Removes the last crumb and gives it. */
  pop(): CrumbInit | undefined {
    const [handle, init] = [...this.#crumbs].pop() ?? [];
    handle?.delete();
    return init;
  }

  clear(): void {
    this.set([]);
  }

  /** Replaces the crumbs. If one is wrong, nothing changes. */
  set(inits: CrumbList): void {
    const checked = checkCrumbs(inits, this.#parent?.size);
    this.delete(() => true);
    for (const init of checked) this.#append(init);
  }

  /** A child stack: this stack's crumbs, which it follows but never changes, then its own. */
  extend(): CrumbStack {
    const child = new CrumbStack();
    child.#parent = this;
    return child;
  }

  /** @internal Calls `listener` during each change, until the function this gives is called. */
  subscribe(listener: () => void): () => void {
    // A parent learns of listeners, never of children, so a request's stack can be collected.
    const leaveParent = this.#parent?.subscribe(listener);
    this.#listeners.add(listener);
    return () => {
      leaveParent?.();
      this.#listeners.delete(listener);
    };
  }

  #append(init: CrumbInit): CrumbHandle {
    const crumbs = this.#crumbs;
    /** Sets or drops the crumb, and keeps its abort listener in step. */
    const store = (next?: CrumbInit): boolean => {
      const old = crumbs.get(handle);
      old?.signal?.removeEventListener('abort', handle.delete);
      if (!next || next.signal?.aborted) crumbs.delete(handle);
      else {
        crumbs.set(handle, Object.freeze(next));
        next.signal?.addEventListener('abort', handle.delete);
      }
      for (const listener of this.#listeners) listener();
      return !!old;
    };
    const handle: CrumbHandle = {
      update(patch) {
        checkObject(patch, 'The call to update()', 'the patch');
        if (crumbs.has(handle))
          store(checkCrumb({ ...crumbs.get(handle), ...patch }, 'The updated crumb'));
      },
      delete: () => store(),
    };
    store(init);
    return handle;
  }
}

import type { Page } from '../address/page.js';
import { copyOf, isAlike } from '../alike.js';

export interface Answer<T> {
  readonly state: 'pending' | 'done' | 'failed';
  readonly value?: T;
}

/** What a function has looked at, by the time that it answers. */
export interface Reads {
  url?: boolean;
}

/** What an answer belongs to, besides its place in the trail. */
export interface Terms {
  /** The function that gives it. */
  readonly source?: unknown;
  /** The record that it is made from. */
  readonly about?: unknown;
  readonly reads?: Reads;
}

/** A framework makes the functions in its props anew at each render, so there any counts as the same one. */
export type KeptFor = 'the same function' | 'any function';

interface Kept extends Terms {
  readonly answer: Answer<unknown>;
  readonly address: string;
  readonly context: unknown;
}

/**
 * The one rule for an old answer. While a function runs again, its last answer stays only in the
 * same place, in the same language, and under a context with the same content. One that has read
 * `url` stays only at the same address. A place stands for one field of the crumb of one path.
 */
export class KeptAnswers {
  readonly #keptFor: KeptFor | undefined;
  #page?: Page;
  #context?: unknown;
  // By place. They are made on demand, since most trails have no functions.
  #last?: Map<string, Kept>;
  #current?: Map<string, Kept>;

  constructor(keptFor: KeptFor | undefined) {
    this.#keptFor = keptFor;
  }

  beginUpdate(page: Page): void {
    if (page.locale !== this.#page?.locale) this.#last = undefined;
    this.#page = page;
  }

  /** The answer of the last update in this place, if it may still show. */
  recall(place: string, { source, about }: Terms = {}): Answer<unknown> | undefined {
    const kept = this.#last?.get(place);
    const holds =
      kept &&
      (this.#keptFor === 'any function' || kept.source === source) &&
      (!kept.reads?.url || kept.address === this.#page?.id) &&
      (about === undefined || isAlike(kept.about, about)) &&
      isAlike(kept.context, this.#contextNow());
    return holds ? kept.answer : undefined;
  }

  /** Notes what this update shows in a place. An answer that stays keeps the terms that it was given on. */
  keep(place: string, answer: Answer<unknown>, terms: Terms = {}): void {
    if (!this.#keptFor || !this.#page || answer.state === 'pending') return;
    const last = this.#last?.get(place);
    (this.#current ??= new Map()).set(
      place,
      last?.answer === answer
        ? last
        : { ...terms, answer, address: this.#page.id, context: this.#contextNow() },
    );
  }

  /** Forgets the places that this update has left empty. */
  endUpdate(): void {
    this.#last = this.#current;
    this.#current = this.#context = undefined;
  }

  /** A copy, since a store may be edited in place when another user signs in. */
  #contextNow(): unknown {
    return (this.#context ??= copyOf(this.#page?.context ?? {}));
  }
}

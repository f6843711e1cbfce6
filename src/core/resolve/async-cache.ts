import type { Page } from '../address/page.js';
import type { ErrorHandler } from '../errors/errors.js';
import { isPromise, isSameList } from '../guards.js';
import { Reports } from '../errors/reports.js';

import { site } from '../options/settings.js';
import { KeptAnswers, type Answer, type KeptFor, type Reads, type Terms } from './kept-answers.js';

interface Call {
  answer: Answer<unknown>;
  readonly version: string;
  /** The page that it was started on. */
  readonly address: string | undefined;
  readonly reads: Reads;
  readonly controller: AbortController;
  /** The last update that asked for it. */
  update?: CallTree;
  /** Held until the next update, so that only a failure that still matters is reported. */
  unreported?: { error: unknown };
}

/** What one update has asked for. Each part of a key is one step down the tree. */
class CallTree extends Map<unknown, CallTree> {
  call?: Call;

  at(key: readonly unknown[]): CallTree {
    return key.reduce<CallTree>(
      (tree, part) => tree.get(part) ?? tree.set(part, new CallTree()).get(part)!,
      this,
    );
  }
}

interface Question extends Pick<Terms, 'about'> {
  /** An answer of another version is out of date. Without one, any answer will do. */
  readonly version?: string;
  /** Where in the trail the answer shows. The last one there may stand in while it is pending. */
  readonly place?: string;
}

/** With more answers than this still out, those that arrive are announced together. */
const FEW_PENDING = 10;

/** How often a long chain of answers shows its progress, in milliseconds. */
const CHAIN_INTERVAL = 100;

/**
 * Remembers what users' functions answered. So a trail resolves synchronously from what is known,
 * and resolves again when more is known. Each time is an update.
 */
export class AsyncCache extends Reports {
  readonly kept: KeptAnswers;
  readonly #onError: ErrorHandler;
  readonly #onAnswer: () => void;
  readonly #pending = new Set<Call>();
  // Made on demand, since most trails have no functions.
  #previous?: CallTree;
  #current?: CallTree;
  #inputs: readonly unknown[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #address?: string;
  #goOn?: () => boolean;

  /** Only a trail that is updated again has a use for old answers, and says for which functions they stand in. */
  constructor(onError: ErrorHandler, onAnswer = (): void => {}, keepsFor?: KeptFor) {
    super(onError);
    this.kept = new KeptAnswers(keepsFor);
    this.#onError = onError;
    this.#onAnswer = onAnswer;
  }

  get isWaiting(): boolean {
    return this.#pending.size > 0;
  }

  /** Calls `run`, unless this update or the last has asked with the same `key`. That starts with what gives the answer. */
  ask<T>(
    key: readonly unknown[],
    run: (signal: AbortSignal, reads: Reads) => T | PromiseLike<T>,
    { version, place, about }: Question = {},
  ): Answer<T> {
    const branch = (this.#current ??= new CallTree()).at(key);
    const known = branch.call ?? this.#previous?.at(key).call;
    const isFresh =
      known &&
      (version === undefined || version === known.version) &&
      (!known.reads.url || known.address === this.#address);
    const call = isFresh ? known : this.#start(run, version);
    branch.call = call;
    call.update = this.#current;

    const { unreported, reads } = call;
    const terms = { source: key[0], about, reads };
    const isPending = call.answer.state === 'pending';
    const old = place && (isPending || unreported) ? this.kept.recall(place, terms) : undefined;
    const answer = (isPending && old) || call.answer;
    if (place) this.kept.keep(place, answer, terms);

    call.unreported = undefined;
    // A listener of the error could start the next render, and that the next failure.
    if (unreported && old?.state !== 'failed') this.#onError(unreported.error);
    return answer as Answer<T>;
  }

  /**
   * In a chain, each answer only tells what to ask next, and an update for each would cost their number
   * squared. `goOn` asks that at the next answer, without an update. It gives whether it waits again.
   */
  followChain(goOn: () => boolean): void {
    this.#goOn = goOn;
  }

  /** A new language, context or configuration has every function run again. */
  beginUpdate(page: Page): void {
    const inputs = [page.locale, page.context, site.settings];
    if (!isSameList(inputs, this.#inputs)) this.abortAll();
    this.#inputs = inputs;
    this.#address = page.id;
    this.#goOn = undefined;
    this.kept.beginUpdate(page);
  }

  /** Aborts and forgets whatever this update did not ask for. */
  override endUpdate(): void {
    super.endUpdate();
    this.kept.endUpdate();
    this.#dropUnasked();
  }

  /** Aborts and forgets every call. */
  abortAll(): void {
    super.endUpdate();
    super.endUpdate();
    this.#current = undefined;
    this.#dropUnasked();
  }

  /** Aborts the calls that are still out, as if each had thrown `error`. */
  failPending(error: unknown): void {
    for (const call of this.#pending) {
      Object.assign(call, { answer: { state: 'failed' }, unreported: { error } });
      call.controller.abort();
    }
    this.#pending.clear();
  }

  #dropUnasked(): void {
    for (const call of this.#pending) {
      if (call.update === this.#current) continue;
      this.#pending.delete(call);
      call.controller.abort();
    }
    this.#previous = this.#current;
    this.#current = undefined;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #start(run: (signal: AbortSignal, reads: Reads) => unknown, version = ''): Call {
    const call: Call = {
      answer: { state: 'pending' },
      version,
      address: this.#address,
      reads: {},
      controller: new AbortController(),
    };
    const succeed = (value: unknown): unknown => (call.answer = { state: 'done', value });
    const fail = (error: unknown): unknown =>
      Object.assign(call, { answer: { state: 'failed' }, unreported: { error } });
    try {
      const result = run(call.controller.signal, call.reads);
      if (isPromise(result)) {
        this.#pending.add(call);
        void Promise.resolve(result)
          .then(succeed, fail)
          .then(() => this.#announce(call));
      } else succeed(result);
    } catch (error) {
      fail(error);
    }
    return call;
  }

  #announce(call: Call): void {
    const wasAborted = !this.#pending.delete(call);
    if (wasAborted) return;
    // An update looks at every crumb, so one update for each answer would cost their number squared.
    // Waiting a millisecond for each answer still out keeps the work in proportion.
    if (this.#pending.size > FEW_PENDING)
      this.#timer ??= setTimeout(this.#onAnswer, this.#pending.size);
    else if (this.#continueChain()) this.#timer ??= setTimeout(this.#onAnswer, CHAIN_INTERVAL);
    else this.#onAnswer();
  }

  /** What it asks counts as asked by the last update. */
  #continueChain(): boolean {
    const goOn = this.#goOn;
    this.#goOn = undefined;
    this.#current = this.#previous;
    const waits = !!goOn?.();
    this.#current = undefined;
    return waits;
  }
}

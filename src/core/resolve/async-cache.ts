import type { ErrorHandler } from '../errors/errors.js';
import { isPromise, isSameList } from '../guards.js';
import { Reports } from '../errors/reports.js';

export interface Answer<T> {
  readonly state: 'pending' | 'done' | 'failed';
  readonly value?: T;
}

interface Call {
  answer: Answer<unknown>;
  readonly version: string;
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

interface Question {
  /** An answer of another version is out of date. Without one, any answer will do. */
  readonly version?: string;
  /** Where in the trail the answer shows, whichever function gives it. */
  readonly place?: string;
}

/** With more answers than this still out, those that arrive are announced together. */
const FEW_PENDING = 10;

/**
 * Remembers what users' functions answered. So a trail resolves synchronously from what is known,
 * and resolves again when more is known. Each time is an update.
 */
export class AsyncCache extends Reports {
  readonly #onError: ErrorHandler;
  readonly #onAnswer: () => void;
  readonly #pending = new Set<Call>();
  // Made on demand, since most trails have no functions.
  #previous?: CallTree;
  #current?: CallTree;
  #inputs: readonly unknown[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  /** By place: the answers of this update, of the last one, and those that stand in for pending ones. */
  #answers?: Map<string, Answer<unknown>>;
  #lastAnswers?: Map<string, Answer<unknown>>;
  #kept?: Map<string, Answer<unknown>>;

  constructor(onError: ErrorHandler, onAnswer: () => void = () => {}) {
    super(onError);
    this.#onError = onError;
    this.#onAnswer = onAnswer;
  }

  get isWaiting(): boolean {
    return this.#pending.size > 0;
  }

  /** Calls `run`, unless this update or the last has asked with the same `key`. */
  ask<T>(
    key: readonly unknown[],
    run: (signal: AbortSignal) => T | PromiseLike<T>,
    { version, place = '' }: Question = {},
  ): Answer<T> {
    const branch = (this.#current ??= new CallTree()).at(key);
    const known = branch.call ?? this.#previous?.at(key).call;
    const isFresh = known && (version === undefined || version === known.version);
    const call = isFresh ? known : this.#start(run, version);
    branch.call = call;
    call.update = this.#current;

    const kept = this.#kept?.get(place);
    const answer = call.answer.state === 'pending' ? (kept ?? call.answer) : call.answer;
    if (answer !== kept) this.#kept?.delete(place);
    if (place && answer.state !== 'pending') (this.#answers ??= new Map()).set(place, answer);

    const { unreported } = call;
    call.unreported = undefined;
    if (unreported && kept?.state !== 'failed') this.#onError(unreported.error);
    return answer as Answer<T>;
  }

  /** Has the answers so far stay in their places, until the functions that run there next have answered. */
  keepAnswers(): void {
    this.#kept = this.#lastAnswers && new Map(this.#lastAnswers);
  }

  /** `inputs` are what functions may depend on besides the address. New ones have them run again. */
  beginUpdate(inputs: readonly unknown[]): void {
    if (!isSameList(inputs, this.#inputs)) this.abortAll();
    this.#inputs = inputs;
  }

  /** Aborts and forgets whatever this update did not ask for. */
  override endUpdate(): void {
    super.endUpdate();
    this.#lastAnswers = this.#answers;
    this.#answers = undefined;
    this.#kept?.forEach((_, place) => this.#lastAnswers?.has(place) || this.#kept?.delete(place));
    this.#dropUnasked();
  }

  /** Aborts and forgets every call. */
  abortAll(): void {
    super.endUpdate();
    super.endUpdate();
    this.#current = undefined;
    this.#dropUnasked();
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

  #start(run: (signal: AbortSignal) => unknown, version = ''): Call {
    const call: Call = { answer: { state: 'pending' }, version, controller: new AbortController() };
    const succeed = (value: unknown): unknown => (call.answer = { state: 'done', value });
    const fail = (error: unknown): unknown =>
      Object.assign(call, { answer: { state: 'failed' }, unreported: { error } });
    try {
      const result = run(call.controller.signal);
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
    else this.#onAnswer();
  }
}

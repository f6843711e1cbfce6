import type { ErrorHandler } from './types.js';

export interface Answer<T> {
  value?: T;
  /** Set while the answer is on its way. Never rejects. */
  pending?: Promise<void>;
  /** The function has returned or resolved, and has not failed. */
  done?: boolean;
}

interface Question extends Answer<unknown> {
  readonly inputs: readonly unknown[];
  readonly controller: AbortController;
}

/**
 * Remembers what users' functions answered. With it a trail resolves synchronously from what is
 * known so far, and simply resolves again when more is known.
 */
export interface Answers {
  /** Calls `run`, unless a question that starts with the same `inputs` is remembered. */
  ask<T>(inputs: readonly unknown[], run: (signal: AbortSignal) => T | PromiseLike<T>): Answer<T>;
  /** Reports a problem once, however many passes in a row meet it. */
  report(error: unknown): void;
  /** Ends a pass: aborts and forgets what it did not ask for. Gives the answers that it keeps. */
  sweep(): Answer<unknown>[];
}

export const createAnswers = (onError: ErrorHandler, onAnswer?: () => void): Answers => {
  let known: Question[] = [];
  const asked = new Set<Question>();

  const start = (inputs: readonly unknown[], run: (signal: AbortSignal) => unknown): Question => {
    const question: Question = { inputs, controller: new AbortController() };
    const { signal } = question.controller;
    const succeed = (value: unknown): unknown => Object.assign(question, { value, done: true });
    known.push(question);
    try {
      const result = run(signal) as Partial<PromiseLike<unknown>> | undefined;
      if (result?.then) {
        question.pending = Promise.resolve(result)
          .then(succeed, (error) => signal.aborted || onError(error))
          .then(() => {
            question.pending = undefined;
            onAnswer?.();
          });
      } else succeed(result);
    } catch (error) {
      onError(error);
    }
    return question;
  };

  const ask = <T>(inputs: readonly unknown[], run: (signal: AbortSignal) => unknown): Answer<T> => {
    const question =
      known.find((old) => inputs.every((input, i) => Object.is(input, old.inputs[i]))) ??
      start(inputs, run);
    asked.add(question);
    return question as Answer<T>;
  };

  return {
    ask,
    report: (error) => void ask([String(error)], () => onError(error)),
    sweep() {
      for (const question of known)
        if (question.pending && !asked.has(question)) question.controller.abort();
      known = [...asked];
      asked.clear();
      return known;
    },
  };
};

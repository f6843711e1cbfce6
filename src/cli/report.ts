import { reasonOf } from '../core/errors/errors.js';

const PROGRESS_INTERVAL = 100;
const MAX_LISTED = 100;
/** How many of the other pages with the same warning or error are named. */
const MAX_EXAMPLES = 3;

/** Like warnings or errors: the first in full, and the others by their paths. */
interface Problem {
  readonly line: string;
  readonly others: string[];
}

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** File names and titles come from outside, and must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, '?');

/** What the command tells its user. */
export class Report {
  /** Nothing is to be written. */
  readonly isCheck: boolean;
  readonly #isStrict: boolean;
  readonly #problems = new Map<string, Problem>();
  #warnings = 0;
  readonly #failed = new Set<string>();
  #changes = 0;
  #shownAt = 0;

  constructor({ check, strict }: { check: boolean; strict: boolean }) {
    this.isCheck = check;
    this.#isStrict = strict;
  }

  get exitCode(): number {
    const fails =
      this.hasFailures || (this.isCheck && this.#changes) || (this.#isStrict && this.#warnings);
    return fails ? 1 : 0;
  }

  get hasFailures(): boolean {
    return this.#failed.size > 0;
  }

  hasFailed(path: string): boolean {
    return this.#failed.has(path);
  }

  /** One line that rewrites itself, on a terminal only. */
  progress(step: string, done: number, total: number): void {
    if (!process.stderr.isTTY || Date.now() - this.#shownAt < PROGRESS_INTERVAL) return;
    this.#shownAt = Date.now();
    this.#clearProgress();
    process.stderr.write(`${step} ${done} of ${count(total, 'page')}`);
  }

  /** Warnings of one `kind` are counted, not repeated. */
  warn(kind: string, path: string, sentence: string): void {
    this.#warnings++;
    this.#note(kind, path, `Warning: ${path}: ${sentence}`);
  }

  fail(path: string, error: unknown): void {
    this.#failed.add(path);
    this.#note(reasonOf(error), path, `Error: ${path}: ${reasonOf(error)}`);
  }

  /** Prints the warnings and errors so far. */
  flush(): void {
    for (const { line, others } of this.#problems.values()) {
      const examples =
        others.slice(0, MAX_EXAMPLES).join(', ') + (others.length > MAX_EXAMPLES ? ', …' : '');
      this.#print(
        others.length
          ? `${line} The same goes for ${count(others.length, 'more page')}: ${examples}`
          : line,
      );
    }
    this.#problems.clear();
  }

  changed(path: string): void {
    if (++this.#changes <= MAX_LISTED && this.isCheck) this.#print(`Would change: ${path}`);
  }

  /** The first line ends in the counts. `isWriting` is false for a command that never changes a file. */
  summarize(sentence: string, details: readonly string[], isWriting = true): void {
    this.flush();
    const parts = [
      sentence,
      isWriting && `${count(this.#changes, 'file')} ${this.isCheck ? 'would change' : 'changed'}.`,
      this.#warnings && `${count(this.#warnings, 'warning')}.`,
      this.hasFailures && `${count(this.#failed.size, 'error')}.`,
    ];
    this.show([parts.filter(Boolean).join(' '), ...details]);
  }

  show(lines: readonly string[]): void {
    this.#clearProgress();
    console.log(lines.map(printable).join('\n'));
  }

  #note(kind: string, path: string, line: string): void {
    const problem = this.#problems.get(kind);
    if (problem) problem.others.push(path);
    else this.#problems.set(kind, { line, others: [] });
  }

  #print(line: string): void {
    this.#clearProgress();
    console.error(printable(line));
  }

  #clearProgress(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}

import { reasonOf } from '../core/errors.js';

const PROGRESS_INTERVAL = 100;
/** A site may have thousands of pages with one warning. Failures are always named. */
const MAX_LISTED = 100;

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** File names and titles come from outside, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '?');

/** What the command tells its user. */
export class Report {
  readonly #isCheck: boolean;
  #warnings = 0;
  #failures = 0;
  #changes = 0;
  #shownAt = 0;

  constructor(isCheck: boolean) {
    this.#isCheck = isCheck;
  }

  get exitCode(): number {
    return this.#failures || (this.#isCheck && this.#changes) ? 1 : 0;
  }

  /** One line that rewrites itself, on a terminal only. */
  progress(step: string, done: number, total: number): void {
    if (!process.stderr.isTTY || Date.now() - this.#shownAt < PROGRESS_INTERVAL) return;
    this.#shownAt = Date.now();
    this.#clearProgress();
    process.stderr.write(`${step} ${done} of ${count(total, 'page')}`);
  }

  warn(path: string, sentence: string): void {
    if (++this.#warnings <= MAX_LISTED) this.#print(`Warning: ${path}: ${sentence}`);
  }

  fail(path: string, error: unknown): void {
    this.#failures++;
    this.#print(`Error: ${path}: ${reasonOf(error)}`);
  }

  changed(path: string): void {
    if (++this.#changes <= MAX_LISTED && this.#isCheck) this.#print(`Would change: ${path}`);
  }

  summarize(sentence: string): void {
    const unlisted = this.#warnings > MAX_LISTED ? `, the first ${MAX_LISTED} listed` : '';
    const parts = [
      sentence,
      `${count(this.#changes, 'file')} ${this.#isCheck ? 'would change' : 'changed'}.`,
      this.#warnings && `${count(this.#warnings, 'warning')}${unlisted}.`,
      this.#failures && `${count(this.#failures, 'error')}.`,
    ];
    this.#clearProgress();
    console.log(printable(parts.filter(Boolean).join(' ')));
  }

  #print(line: string): void {
    this.#clearProgress();
    console.error(printable(line));
  }

  #clearProgress(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}

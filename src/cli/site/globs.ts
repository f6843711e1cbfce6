import picomatch from 'picomatch';
import type { Folder } from '../folder.js';

interface Glob {
  readonly key: string;
  /** Its place among the keys. */
  readonly index: number;
  /** For the rest of a path, after the file or folder that the key starts with. */
  readonly test: (rest: string) => boolean;
}

/** A path's own spelling, and those of the folders that it is in. */
const startsOf = (path: string): string[] => [
  path,
  ...Array.from(path.matchAll(/^|(?<=\/)/g), ({ index }) => path.slice(0, index)),
];

/** The paths and globs of one key of the configuration. What names a file or folder is no glob, whatever signs it has. */
export class Globs {
  /** By the file or folder that they start with, so that a page costs the same however many there are. */
  readonly #byStart = new Map<string, Glob[]>();
  readonly #keys: readonly string[];

  constructor(folder: Folder, keys: readonly string[] = []) {
    this.#keys = keys;
    for (const [index, key] of keys.entries()) {
      const path = key.replace(/^!/, '');
      const whole = path && folder.hasFolder(path) ? path.replace(/\/?$/, '/') : path;
      const start =
        startsOf(whole)
          .sort((a, b) => b.length - a.length)
          .find((one) => folder.has(one)) ?? '';
      const glob = whole.slice(start.length).replace(/\/$/, '/**');
      // A folder stands for all that is in it.
      const test = glob
        ? picomatch(glob.replace(/(?<![@!+*?])\(([^()|]*)\)/g, '\\($1\\)'), { dot: true })
        : () => true;
      const globs = this.#byStart.get(start) ?? [];
      globs.push({ key, index, test });
      this.#byStart.set(start, globs);
    }
  }

  /** The keys that match, as they are written. */
  #matching(path: string): string[] {
    return startsOf(path)
      .flatMap(
        (start) =>
          this.#byStart.get(start)?.filter(({ test }) => test(path.slice(start.length))) ?? [],
      )
      .sort((a, b) => a.index - b.index)
      .map(({ key }) => key);
  }

  /** The keys that match, in the order of trust: the very path, and then the globs as they are written. */
  matching(path: string): string[] {
    const keys = this.#matching(path).filter((key) => !key.startsWith('!'));
    return keys.sort((a, b) => Number(b === path) - Number(a === path));
  }

  /** As in `.gitignore`, the last key that matches decides, and one that starts with "!" says no. */
  includes(path: string): boolean {
    return this.#matching(path).at(-1)?.startsWith('!') === false;
  }

  /** The keys that match none of `paths`. */
  unused(paths: readonly string[]): string[] {
    const used = new Set(paths.flatMap((path) => this.#matching(path)));
    return this.#keys.filter((key) => !used.has(key));
  }
}

import picomatch from 'picomatch';

/** The paths and globs of one key of the configuration. */
export class Globs {
  readonly #tests: Map<string, (path: string) => boolean>;

  constructor(globs: readonly string[] = []) {
    // A folder's name stands for all that is in it.
    const toTest = (glob: string): ((path: string) => boolean) =>
      picomatch(glob.replace(/\/$/, '/**'), { dot: true });
    this.#tests = new Map(globs.map((glob) => [glob, toTest(glob)]));
  }

  /** Those that match, in the order of trust: the very path, and then the globs as they are written. */
  matching(path: string): string[] {
    const globs = [...this.#tests].filter(([glob, test]) => glob !== path && test(path));
    return [...(this.#tests.has(path) ? [path] : []), ...globs.map(([glob]) => glob)];
  }

  /** Those that match none of `paths`. */
  unused(paths: readonly string[]): string[] {
    return [...this.#tests]
      .filter(([glob, test]) => !paths.some((path) => path === glob || test(path)))
      .map(([glob]) => glob);
  }
}

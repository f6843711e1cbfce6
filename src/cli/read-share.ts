import { reasonOf } from '../core/errors/errors.js';
import { Folder } from './folder.js';
import { readPage, type PageFacts, type ReadingSettings } from './page/read-page.js';

/** The reading of a site, which any number of threads can take part in. */
export interface ReadingTask {
  readonly folder: string;
  readonly paths: readonly string[];
  readonly settings: ReadingSettings;
  /** In shared memory: the index of the first page that no thread has taken. */
  readonly next: Int32Array;
}

/** A page's facts, or why it has none. */
export type Outcome = PageFacts | string;

export function outcomeOf(folder: Folder, path: string, settings: ReadingSettings): Outcome {
  try {
    return readPage(folder.read(path), path, settings);
  } catch (error) {
    return reasonOf(error);
  }
}

/** Takes one page after another, until none is left. Gives each outcome with its page's index. */
export function* readShare(task: ReadingTask): Generator<[number, Outcome]> {
  const { paths, settings, next } = task;
  const folder = new Folder(task.folder);
  for (;;) {
    const index = Atomics.add(next, 0, 1);
    const path = paths[index];
    if (path === undefined) return;
    yield [index, outcomeOf(folder, path, settings)];
  }
}

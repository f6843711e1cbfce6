import { reasonOf } from '../../core/errors/errors.js';
import { Folder } from '../folder.js';
import { readMarks, readPage, type ReadingSettings } from '../page/read-page.js';
import { savePage } from '../write/save-page.js';

/** What is done to each page by itself, from the site's folder, the page's input, and what all pages share. */
const JOBS = {
  read: (folder: Folder, path: string, settings: ReadingSettings) =>
    readPage(folder.read(path), path, settings),
  readMarks: (folder: Folder, path: string, _?: undefined) => readMarks(folder.read(path, true)),
  save: savePage,
};

export type JobName = keyof typeof JOBS;
type Arguments<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;

/** What a job has given for a page, or why it has failed. */
export type Outcome<Name extends JobName> = ReturnType<(typeof JOBS)[Name]> | string;

export interface Work<Name extends JobName> {
  readonly job: Name;
  readonly inputs: readonly Arguments<Name>[1][];
  readonly shared?: Arguments<Name>[2];
}

/** Work that any number of threads can take part in. */
export interface Task<Name extends JobName = JobName> extends Work<Name> {
  readonly root: string;
  /** In shared memory: the index of the first input that no thread has taken. */
  readonly next: Int32Array;
}

export function outcomeOf<Name extends JobName>(
  folder: Folder,
  { job, inputs, shared }: Work<Name>,
  index: number,
): Outcome<Name> {
  try {
    return Reflect.apply(JOBS[job], undefined, [folder, inputs[index], shared]) as Outcome<Name>;
  } catch (error) {
    return reasonOf(error);
  }
}

/** Takes one input after another, until none is left. Gives each outcome with its index. */
export function* doShare<Name extends JobName>(
  task: Task<Name>,
): Generator<[number, Outcome<Name>]> {
  const folder = new Folder(task.root);
  for (let index; (index = Atomics.add(task.next, 0, 1)) < task.inputs.length;)
    yield [index, outcomeOf(folder, task, index)];
}

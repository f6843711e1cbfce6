import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Folder } from '../folder.js';
import type { Report } from '../report.js';
import { doShare, outcomeOf, type JobName, type Outcome, type Task, type Work } from './share.js';

const WORKER = join(dirname(fileURLToPath(import.meta.url)), 'worker.js');

/** With fewer pages, a thread costs more to start than it saves. */
const PAGES_PER_THREAD = 200;

/** Each has a heap of its own, with a whole page's tree in it. */
const MAX_THREADS = 4;

async function inWorker<Name extends JobName>(
  workerData: Task<Name>,
): Promise<[number, Outcome<Name>][]> {
  try {
    const message: unknown[] = await once(new Worker(WORKER, { workerData }), 'message');
    return message[0] as [number, Outcome<Name>][];
  } catch {
    // It could not start, or ran out of memory. The main thread does what it has left.
    return [];
  }
}

/** The outcomes are in the order of the inputs, whichever thread has found them. */
export async function inThreads<Name extends JobName>(
  folder: Folder,
  work: Work<Name>,
  report: Report,
): Promise<Outcome<Name>[]> {
  const { length } = work.inputs;
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const task = { ...work, root: folder.root, next };
  const threads = Math.min(length / PAGES_PER_THREAD, availableParallelism(), MAX_THREADS);
  const workers = Array.from({ length: threads - 1 }, () => inWorker(task));

  const outcomes = new Map<number, Outcome<Name>>();
  for (const [index, outcome] of doShare(task)) {
    report.progress(work.job === 'save' ? 'Writing' : 'Reading', index + 1, length);
    outcomes.set(index, outcome);
  }
  for (const [index, outcome] of (await Promise.all(workers)).flat()) outcomes.set(index, outcome);
  return work.inputs.map((_, index) => outcomes.get(index) ?? outcomeOf(folder, work, index));
}

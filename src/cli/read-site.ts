import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { mistake } from '../core/errors/errors.js';
import { isString } from '../core/guards.js';
import type { Folder } from './folder.js';
import type { SitePage } from './page/read-page.js';
import { outcomeOf, readShare, type Outcome, type ReadingTask } from './read-share.js';
import type { Report } from './report.js';

const WORKER = join(dirname(fileURLToPath(import.meta.url)), 'read-worker.js');

/** With fewer pages, a thread costs more to start than it saves. */
const PAGES_PER_THREAD = 200;
/** Each has a heap of its own, with a whole page's tree in it. */
const MAX_THREADS = 4;

async function readInWorker(workerData: ReadingTask): Promise<[number, Outcome][]> {
  try {
    const message: unknown[] = await once(new Worker(WORKER, { workerData }), 'message');
    return message[0] as [number, Outcome][];
  } catch {
    // It could not start, or ran out of memory. The main thread reads what it has left.
    return [];
  }
}

/** Parses each page once, and keeps only its facts. `selector` is that of `--insert`. */
export async function readSite(
  folder: Folder,
  selector: string | undefined,
  report: Report,
): Promise<SitePage[]> {
  const paths = folder.findPages(report);
  if (!paths.length)
    throw mistake('It has no HTML pages. Name the output folder of the built site.');

  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const task = { folder: folder.root, paths, selector, next };
  const threads = Math.min(paths.length / PAGES_PER_THREAD, availableParallelism(), MAX_THREADS);
  const workers = Array.from({ length: threads - 1 }, () => readInWorker(task));

  const outcomes = new Map<number, Outcome>();
  for (const [index, outcome] of readShare(task)) {
    report.progress('Reading', index + 1, paths.length);
    outcomes.set(index, outcome);
  }
  for (const [index, outcome] of (await Promise.all(workers)).flat()) outcomes.set(index, outcome);

  // In the pages' order, whichever thread has read them.
  return paths.map((path, index) => {
    const outcome = outcomes.get(index) ?? outcomeOf(folder, path, selector);
    if (!isString(outcome)) return { path, facts: outcome };
    report.fail(path, outcome);
    return { path, facts: undefined };
  });
}

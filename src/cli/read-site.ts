import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { isString } from '../core/guards.js';
import type { Folder } from './folder.js';
import type { ReadingSettings, SitePage } from './page/read-page.js';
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

/** Parses each page once, and keeps only its facts. */
export async function readSite(
  folder: Folder,
  settings: ReadingSettings,
  isExcluded: (path: string) => boolean,
  report: Report,
): Promise<SitePage[]> {
  const paths = folder.findPages(report, isExcluded);
  const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const task = { folder: folder.root, paths, settings, next };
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
    const outcome = outcomes.get(index) ?? outcomeOf(folder, path, settings);
    const facts = isString(outcome) ? undefined : outcome;
    if (!facts && !isExcluded(path)) report.fail(path, outcome);
    return { path, facts, isExcluded: isExcluded(path) };
  });
}

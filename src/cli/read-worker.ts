import { parentPort, workerData } from 'node:worker_threads';
import { readShare, type ReadingTask } from './read-share.js';

parentPort?.postMessage([...readShare(workerData as ReadingTask)]);

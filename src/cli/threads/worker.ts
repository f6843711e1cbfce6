import { parentPort, workerData } from 'node:worker_threads';
import { doShare, type Task } from './share.js';

parentPort?.postMessage([...doShare(workerData as Task)]);

// Runs the command for each message. A thread lets tests wait for it without a process each.
import { parentPort, workerData } from 'node:worker_threads';
import { run } from '../../dist/cli/command.js';

const { port, isDone } = workerData;

parentPort.on('message', async (args) => {
  const result = { stdout: '', stderr: '' };
  console.log = (text) => (result.stdout += `${text}\n`);
  console.error = (text) => (result.stderr += `${text}\n`);
  result.status = await run(args).catch((error) => error.stack);
  port.postMessage(result);
  Atomics.store(isDone, 0, 1);
  Atomics.notify(isDone, 0);
});

// Runs the shell commands that it is given, a few at a time, and prints each one's output whole.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';

// The browser suites spend much of their time waiting for frames, so one more than the cores fits.
const LANES = Number(process.env.LANES ?? availableParallelism() + 1);

const waiting = process.argv.slice(2);
const results = [];

async function run(command) {
  const start = Date.now();
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  const seconds = Math.round((Date.now() - start) / 1000);
  const result = `${status === 0 ? 'passed' : 'FAILED'} in ${seconds} s: ${command}`;
  console.log(`${output}\n${result}\n`);
  results.push(result);
  if (status !== 0) process.exitCode = 1;
}

async function lane() {
  while (waiting.length) await run(waiting.shift());
}

await Promise.all(Array.from({ length: LANES }, lane));
console.log(results.join('\n'));

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { elementsOf } from './html.js';

export const COMMAND = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
export const TRAIL = '<bc-trail auto></bc-trail>';

export const pageOf = (title, { head = '', body = TRAIL, lang = 'en' } = {}) =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${title}</title>${head}</head><body>${body}</body></html>`;

const { port1: results, port2: port } = new MessageChannel();
const isDone = new Int32Array(new SharedArrayBuffer(4));
let thread;

/** Runs the command, and gives its `status`, `stdout` and `stderr`. */
export function run(...args) {
  thread ??= new Worker(new URL('command-thread.js', import.meta.url), {
    workerData: { port, isDone },
    transferList: [port],
    execArgv: [],
  });
  thread.unref();
  Atomics.store(isDone, 0, 0);
  thread.postMessage(args);
  if (Atomics.wait(isDone, 0, 0, 300_000) === 'timed-out') throw new Error('The command hangs.');
  return receiveMessageOnPort(results).message;
}

/** A folder with these files, for test `t`. */
export function siteOf(t, files) {
  const root = mkdtempSync(join(tmpdir(), 'bc-trail-'));
  t.after(() => rmSync(root, { recursive: true }));
  const path = (name) => join(root, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  const read = (name) => readFileSync(path(name), 'utf8');
  const tagged = (name, wanted) =>
    elementsOf(/<bc-trail.*<\/bc-trail[^>]*>/s.exec(read(name))?.[0] ?? '').filter(
      ({ tag }) => tag === wanted,
    );
  return {
    root,
    path,
    write,
    read,
    build: (...args) => run('build', root, ...args),
    tree: (...args) => run('tree', root, ...args),
    remove: (...args) => run('remove', root, ...args),
    /** Writes a configuration file, and gives the arguments that name it. */
    config(json) {
      write('config.json', JSON.stringify(json));
      return ['--config', path('config.json')];
    },
    trail: (name) =>
      tagged(name, 'bc-crumb')
        .map(({ text }) => text)
        .join(' > '),
    links: (name) => tagged(name, 'a').map(({ attributes }) => attributes.href),
    snapshot: () =>
      readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map(({ parentPath, name }) => [
          join(parentPath, name),
          readFileSync(join(parentPath, name), 'hex'),
        ]),
  };
}

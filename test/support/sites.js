import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { elementsOf } from './html.js';

export const COMMAND = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
export const TRAIL = '<bc-trail auto></bc-trail>';

export const pageOf = (title, { head = '', body = TRAIL, lang = 'en' } = {}) =>
  `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><title>${title}</title>${head}</head><body>${body}</body></html>`;

export function run(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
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
    elementsOf(/<bc-trail.*<\/bc-trail>/s.exec(read(name))?.[0] ?? '').filter(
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

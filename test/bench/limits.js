// What a visitor's address or a large input costs, at its usual size and at ten times that.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasPageAmong } from '../../dist/frameworks/model/file-routes.js';
import { AsyncCache } from '../../dist/core/resolve/async-cache.js';
import { JsonSitemap } from '../../dist/features/resolve/json-sitemap.js';
import { defineSitemap, renderTrail, trustedHtml } from '../../dist/server.js';
import { pageOf, run } from '../support/sites.js';
import { median, printTable } from './harness.js';

const listOf = (length, make) => Array.from({ length }, (_, i) => make(i));
const quiet = { onError() {} };
const guess = (url, labels) => () => renderTrail([], { auto: true, url, labels, ...quiet });

const folders = [];

function tree(pages, config) {
  const folder = mkdtempSync(join(tmpdir(), 'bc-trail-'));
  folders.push(folder);
  for (const [name, text] of [...pages, ['config.json', JSON.stringify(config)]])
    writeFileSync(join(folder, name), text);
  return () => run('tree', folder, '--config', join(folder, 'config.json'));
}

/** Each has its usual size, and gives what to time for a size. */
const CASES = {
  'A file route with three parameters; hyphens in the address': [
    2000,
    (size) => () => hasPageAmong(['/[a]-[b]-[c]/[d]'])(`/${'-'.repeat(size)}`),
  ],
  '`auto`; short segments after one of 9,000 characters': [
    990,
    (size) => guess(`/${'x'.repeat(9000)}${'/a'.repeat(size)}`),
  ],
  '`auto`; characters of a segment like an id, within the limit': [
    398,
    (size) => guess(`/${'a1'.repeat(size / 2)}-`),
  ],
  '`auto`; the same, past the limit': [16_000, (size) => guess(`/${'a1'.repeat(size / 2)}-`)],
  'Segments `:name%3F` in a pattern': [
    20,
    (size) => () => guess('/a', { ['/:name%3F'.repeat(size)]: 'A' })(),
  ],
  'A request; keys in one `labels`': [
    10_000,
    (size) => guess('/p/7/a', Object.fromEntries(listOf(size, (i) => [`/p/${i}/:id`, 'A']))),
  ],
  'Async parents in a sitemap': [
    100,
    (size) => () =>
      defineSitemap({
        node: async (n) => ({ label: 'A', parent: n ? ['node', n - 1] : null }),
      }).trail('node', size - 1),
  ],
  'Items in a menu': [
    1001,
    (size) => () =>
      renderTrail([{ label: 'A', menu: listOf(size, () => ({ label: 'B' })) }], quiet),
  ],
  'Depth of `trustedHtml`, which is refused': [
    10_000,
    (size) => () => Promise.resolve('<b>'.repeat(size)).then(trustedHtml).catch(String),
  ],
  'Sitemap entries with an unknown field': [
    10_000,
    (size) => {
      const textContent = JSON.stringify(
        Object.fromEntries(listOf(size, (i) => [i, { label: 'A', title: 'A' }])),
      );
      return () =>
        JsonSitemap.read({ textContent, ownerDocument: {} }, new AsyncCache(quiet.onError));
    },
  ],
  'The command; pages, each with a key in `labels`': [
    4000,
    (size) =>
      tree(
        listOf(size, (i) => [`p${i}.html`, pageOf('A')]),
        { labels: Object.fromEntries(listOf(size, (i) => [`p${i}.html`, `P${i}`])) },
      ),
  ],
  'The command; kB in a heading': [
    1800,
    (size) => tree([['a.html', pageOf('', { body: `<h1>${'abc '.repeat(size * 250)}</h1>` })]], {}),
  ],
};

async function time(work) {
  const times = [];
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return median(times).toPrecision(2) * 1;
}

export async function showLimits() {
  const rows = [];
  for (const [name, [size, prepare]] of Object.entries(CASES))
    rows.push([
      name,
      size.toLocaleString('en'),
      await time(prepare(size)),
      await time(prepare(size * 10)),
    ]);
  for (const folder of folders) rmSync(folder, { recursive: true });
  printTable(['Input', 'Size', 'ms', 'At ten times the size, ms'], rows);
}

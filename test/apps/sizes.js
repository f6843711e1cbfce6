// Measures what the trail adds to each app, against a copy of the app without it: npm run sizes
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { newPage } from '../e2e/support.js';
import { run, start } from '../frameworks/support.js';
import { APPS } from './apps.js';
import { copyWithoutTrail } from './bare.js';

/** The gzipped bytes of a page's scripts: those that its HTML loads, with their imports, and the rest. */
async function measure(t, folder, { build, start: command, firstPage = '/projects' }) {
  const { status, output } = run(folder, `export BASE=; ${build}`);
  assert.equal(status, 0, output);
  const url = (await start(t, folder, `export BASE=; ${command}`, firstPage, '')) + firstPage;
  const page = await newPage(t);
  await page.goto(url, { waitUntil: 'networkidle0' });
  const loaded = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .filter((name) => /\.js($|\?)/.test(name)),
  );
  const texts = new Map();
  for (const address of loaded) texts.set(address, await (await fetch(address)).text());

  const response = await fetch(url, { headers: { accept: 'text/html' } });
  const html = (await response.text()).replace(/<link rel="prefetch"[^>]*>/g, '');
  const nameOf = (address) => new URL(address).pathname.split('/').at(-1);
  const namedIn = (text) => [...texts.keys()].filter((address) => text.includes(nameOf(address)));
  const first = new Set(namedIn(html + response.headers.get('link')));
  for (const address of first)
    for (const statement of texts.get(address).match(/\b(from|import)\s*["'][^"']+["']/g) ?? [])
      for (const imported of namedIn(statement)) first.add(imported);

  const bytes = (addresses) =>
    addresses.reduce((sum, address) => sum + gzipSync(texts.get(address), { level: 9 }).length, 0);
  return [bytes([...first]), bytes([...texts.keys()].filter((address) => !first.has(address)))];
}

for (const [name, app] of Object.entries(APPS))
  test(name, async (t) => {
    const copy = copyWithoutTrail(t, name);
    const [withTrail, bare] = [await measure(t, name, app), await measure(t, copy, app)];
    const [first, later] = withTrail.map((bytes, i) => ((bytes - bare[i]) / 1000).toFixed(1));
    t.diagnostic(`${name}: ${first} kB first, ${later} kB later`);
  });

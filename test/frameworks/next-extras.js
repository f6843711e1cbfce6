import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { eventually, expectTrail, jsonLdNames, newPage } from '../e2e/support.js';
import { openApp, run, warningsOf } from './support.js';

/** The gzipped bytes of the scripts that a built page asks for. */
function firstLoad() {
  const html = readFileSync('next/.next/server/app/tools.html', 'utf8');
  const paths = [...html.matchAll(/src="\/_next\/([^"]+)/g)].map(
    ([, path]) => `next/.next/${path}`,
  );
  return paths.reduce(
    (total, path) => total + gzipSync(readFileSync(path), { level: 9 }).length,
    0,
  );
}

/** Builds the app once more, without its trail. */
function assertFirstLoad(t) {
  const [file, withTrail] = ['next/app/trail.tsx', firstLoad()];
  const recipe = readFileSync(file);
  writeFileSync(file, 'export const Trail = () => null;');
  try {
    assert.equal(run('next', 'next build').status, 0);
  } finally {
    writeFileSync(file, recipe);
  }
  const added = withTrail - firstLoad();
  t.diagnostic(`The trail adds ${added} bytes gzip to the first load.`);
  // An alarm against accidents, about a tenth above the real size.
  assert.ok(added > 0 && added <= 22_000, `${added} bytes`);
}

async function assertNoShift(t, origin) {
  const page = await newPage(t);
  await page.goto(`${origin}/tools/saw`);
  await expectTrail(page, 'Home > Tools > Saw');
  const shifts = await page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().length;
  });
  assert.equal(shifts, 0);
}

async function assertNotFound(t, origin) {
  const page = await openApp(t, `${origin}/no/such/page`);
  await expectTrail(page, 'Home > Not found');
  await eventually(page, jsonLdNames, []);
  assert.deepEqual(warningsOf(page), []);
}

/** What only the production build of the Next app can show. */
export async function assertNextExtras(t, origin) {
  for (const check of [assertNoShift, assertNotFound, assertFirstLoad]) await check(t, origin);
}

import { defineSitemap, renderTrail, resolveTrail } from '../../dist/server.js';
import { median, printTable } from './harness.js';

/** The median microseconds a call of each case takes, over interleaved batches. */
async function timeCalls(cases) {
  const batches = cases.map(() => []);
  for (let round = 0; round < 21; round++) {
    for (const [i, [, run]] of cases.entries()) {
      const start = performance.now();
      for (let call = 0; call < 1000; call++) await run(call);
      batches[i].push(performance.now() - start);
    }
  }
  return cases.map(([name], i) => [name, median(batches[i]).toFixed(1)]);
}

function matcher(count) {
  const entries = Array.from({ length: count }, (_, i) => [
    `r${i}`,
    { path: `/shop/s${i}/:id`, label: `Route ${i}` },
  ]);
  const sitemap = defineSitemap(Object.fromEntries(entries));
  return (call) => sitemap.match(`/shop/s${(call * 7919) % count}/7`);
}

async function timeSettling(count) {
  const answers = [];
  const start = performance.now();
  const result = resolveTrail(
    Array.from({ length: count }, () => ({
      label: () => new Promise((answer) => answers.push(answer)),
    })),
  );
  for (const answer of answers) {
    answer('Label');
    await new Promise(setImmediate);
  }
  await result;
  return performance.now() - start;
}

export async function showNode() {
  const url = 'https://site.test/5';
  const inits = Array.from({ length: 6 }, (_, i) => ({ label: `Page ${i}`, href: `/${i}` }));
  const crumbs = await resolveTrail(inits, { url });
  const rows = await timeCalls([
    ['`renderTrail`, six resolved crumbs', () => renderTrail(crumbs)],
    ['`renderTrail`, six inits', () => renderTrail(inits, { url })],
    [
      '`renderTrail`, six inits, `bootstrap5` with JSON-LD',
      () => renderTrail(inits, { url, preset: 'bootstrap5', structuredData: true }),
    ],
    [
      '`renderTrail`, `auto` with two labels',
      () => renderTrail([], { auto: true, url, labels: { '/5': 'A', '/:id/b': 'B' } }),
    ],
    ['`sitemap.match`, 100 routes', matcher(100)],
    ['`sitemap.match`, 10,000 routes', matcher(10_000)],
  ]);
  printTable([`Node ${process.versions.node}`, 'µs a call'], rows);

  const settling = [];
  for (const count of [100, 1000]) {
    const times = [];
    for (let round = 0; round < 7; round++) times.push(await timeSettling(count));
    settling.push([count, median(times).toFixed(1)]);
  }
  printTable(['Labels that settle one by one', 'ms'], settling);
}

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
    ['`sitemap.match`, 100 routes', matcher(100)],
    ['`sitemap.match`, 10,000 routes', matcher(10_000)],
  ]);
  printTable([`Node ${process.versions.node}`, 'µs a call'], rows);
}

// Measures the two bundles that have a budget, and fails if either is over it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from '../test/support/bundle.js';

for (const [name, code, budget] of [
  ["import 'bc-trail'", await bundle("import 'bc-trail'", process.cwd()), 13_500],
  ['dist/bc-trail.min.js', readFileSync('dist/bc-trail.min.js'), 18_000],
]) {
  const bytes = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${bytes} bytes gzip, of a budget of ${budget}`);
  if (bytes > budget) process.exitCode = 1;
}

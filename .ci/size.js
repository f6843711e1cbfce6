// Measures the two bundles that have a ceiling, and fails if either is over it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const [bundled] = buildSync({
  stdin: { contents: "import 'bc-trail'", resolveDir: process.cwd() },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
}).outputFiles;

for (const [name, code, ceiling] of [
  ["import 'bc-trail'", bundled.contents, 34_000],
  ['dist/bc-trail.min.js', readFileSync('dist/bc-trail.min.js'), 39_000],
]) {
  const bytes = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${bytes} bytes gzip, of at most ${ceiling}`);
  if (bytes > ceiling) process.exitCode = 1;
}

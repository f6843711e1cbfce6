// Measures the bundles that have a ceiling, and fails if one is over it.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const bundled = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  }).outputFiles[0].contents;

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

const CEILINGS = {
  "import 'bc-trail/lite'": 21_000,
  'dist/bc-trail.lite.min.js': 22_000,
  "import 'bc-trail'": 34_000,
  'dist/bc-trail.min.js': 39_000,
};

for (const [name, ceiling] of Object.entries(CEILINGS)) {
  const bytes = gzipped(name.startsWith('import') ? bundled(name) : readFileSync(name));
  const miss = bytes > ceiling ? `: ${bytes - ceiling} too many` : '';
  console.log(`${name}: ${bytes} bytes gzip, of at most ${ceiling}${miss}`);
  if (miss) process.exitCode = 1;
}

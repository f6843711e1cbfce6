// An alarm against accidents, such as lite taking in a feature. Each limit is about a tenth above
// the real size. When honest work trips one, raise it and give the reason in the commit.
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

const ALARMS = {
  "import 'bc-trail/lite'": 29_000,
  'dist/bc-trail.lite.min.js': 28_500,
  "import 'bc-trail'": 46_500,
  'dist/bc-trail.min.js': 54_500,
};

for (const [name, limit] of Object.entries(ALARMS)) {
  const bytes = gzipped(name.startsWith('import') ? bundled(name) : readFileSync(name));
  const miss = bytes > limit ? `: ${bytes - limit} too many` : '';
  console.log(`${name}: ${bytes} bytes gzip, of at most ${limit}${miss}`);
  if (miss) process.exitCode = 1;
}

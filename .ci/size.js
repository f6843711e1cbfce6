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
    // An app has its framework already, and a component loads the element only after hydration.
    external: ['react', 'react-router', 'vue', 'vue-router', 'next/*', '*/browser-tools.js'],
    write: false,
  }).outputFiles[0].contents;

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

const ALARMS = {
  "import 'bc-trail/lite'": 35_500,
  'dist/bc-trail.lite.min.js': 35_000,
  "import 'bc-trail'": 55_000,
  'dist/bc-trail.min.js': 63_500,
  "export * from 'bc-trail/vue-router'": 23_000,
  "export * from 'bc-trail/react-router'": 23_500,
  "export * from 'bc-trail/next'": 24_000,
};

const sizeOf = (name) => gzipped(name.startsWith('dist/') ? readFileSync(name) : bundled(name));

/** For the docs. In whole kilobytes, so that most changes leave it as it is. */
export function sizeTable() {
  const row = (title, ...names) =>
    `| ${title} | ${names.map((name) => Math.round(sizeOf(name) / 1000)).join(' | ')} |`;
  return [
    '| Gzip, kB, with Lit | As a module | As a script |',
    '| --- | --- | --- |',
    row('Lite', "import 'bc-trail/lite'", 'dist/bc-trail.lite.min.js'),
    row('Full', "import 'bc-trail'", 'dist/bc-trail.min.js'),
  ].join('\n');
}

const isRun = process.argv[1] === import.meta.filename;
for (const [name, limit] of isRun ? Object.entries(ALARMS) : []) {
  const bytes = sizeOf(name);
  const miss = bytes > limit ? `: ${bytes - limit} too many` : '';
  console.log(`${name}: ${bytes} bytes gzip, of at most ${limit}${miss}`);
  if (miss) process.exitCode = 1;
}

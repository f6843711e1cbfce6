// Measures the two bundles that have a budget, and fails if either is over it.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const gzipSize = (code) => gzipSync(code, { level: 9 }).length;

/** The size of an application that is only `source`, as Vite builds it by default. */
async function bundledSize(source) {
  const entry = fileURLToPath(new URL('../entry.js', import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: { write: false, modulePreload: false, rolldownOptions: { input: entry } },
  });
  return output.reduce((sum, { code }) => sum + gzipSize(code), 0);
}

export async function measureSizes() {
  const script = readFileSync(new URL('../dist/bc-trail.min.js', import.meta.url));
  return [
    { name: "import 'bc-trail'", bytes: await bundledSize("import 'bc-trail'"), budget: 13_500 },
    { name: 'dist/bc-trail.min.js', bytes: gzipSize(script), budget: 18_000 },
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, bytes, budget } of await measureSizes()) {
    console.log(`${name}: ${bytes} bytes gzip, of a budget of ${budget}`);
    if (bytes > budget) process.exitCode = 1;
  }
}

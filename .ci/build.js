// Builds the package into dist/. With --if-stale, only if a source is newer than the last build.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';

/** The file that a build writes last. */
const LAST_OUTPUT = 'dist/web-types.json';
const SETTINGS = [
  '.ci/angular.js',
  '.ci/build.js',
  '.ci/editor-data.js',
  'custom-elements.json',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'vite.config.js',
];

const changed = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale() {
  // A folder's own time tells of a file that has gone.
  const sources = readdirSync('src', { recursive: true }).map((name) => `src/${name}`);
  return [...SETTINGS, ...sources].some((path) => changed(path) > changed(LAST_OUTPUT));
}

async function writeDeclarations() {
  const { compiledAngular } = await import('./angular.js');
  await promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc']).catch(
    ({ stdout }) => {
      console.error(stdout);
      process.exit(1);
    },
  );
  for (const [path, text] of await compiledAngular())
    if (path.endsWith('.d.ts')) writeFileSync(path, text);
  // An entry's declarations stand beside its module.
  for (const name of readdirSync('dist/entries').filter((one) => !one.startsWith('script'))) {
    const from = `from './entries/${name.replace('.d.ts', '.js')}';\n`;
    const hasDefault = readFileSync(`dist/entries/${name}`, 'utf8').includes(' as default ');
    writeFileSync(
      `dist/${name}`,
      `export * ${from}${hasDefault ? `export { default } ${from}` : ''}`,
    );
  }
}

if (!process.argv.includes('--if-stale') || isStale()) {
  const { build } = await import('vite');
  const { BUILDS } = await import('../vite.config.js');
  for (const config of BUILDS) await build({ configFile: false, logLevel: 'warn', ...config });
  await writeDeclarations();
  await import('./editor-data.js');
}

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './harness.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const LITE = "import 'bc-trail/lite';";

/** A module belongs to the first part that matches its path. */
const PARTS = {
  Lit: /node_modules/,
  Styles: /\.css/,
  'Fitting the width': /layout\/(fit|measure)|overflow/,
  'Menu and focus': /menu|focus/,
  Drawing: /drawing|pen\.|item\.|view|styles/,
  'Reading markup and own links': /markup|content|marks|elements\/crumb/,
  'Stack, options and their checks': /stack|option|check|errors|parse-items|json|properties/,
  Landmark: /landmark|mark\./,
  'Links and clicks': /navigation|clicks|place|address/,
  'Plain resolving; naming what lite lacks': /stand-in|resolved|report-missing/,
  'The element and the registry': /./,
};

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

function bundle(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0].text, inputs: Object.values(metafile.outputs)[0].inputs };
}

/** What each part of lite adds to the parts before it. */
function liteParts() {
  const { code, inputs } = bundle(LITE);
  const names = Object.keys(PARTS);
  let end = 0;
  const pieces = Object.entries(inputs).map(([path, { bytesInOutput }]) => ({
    part: names.findIndex((name) => PARTS[name].test(path)),
    text: code.slice(end, (end += bytesInOutput)),
  }));
  const upTo = (last) =>
    gzipped(pieces.map(({ part, text }) => (part <= last ? text : '')).join(''));
  return names.map((name, i) => [name, upTo(i) - (i ? upTo(i - 1) : 0)]);
}

/** What each feature adds to lite and the features before it. */
function features() {
  const all = readFileSync(`${ROOT}/src/features/all.ts`, 'utf8');
  const paths = [...all.matchAll(/'\.\/(.+)'/g)].map(([, path]) => path);
  let source = LITE;
  return [...paths, 'json-sitemap.js', 'remember/index.js', 'keep-query.js'].map((path) => {
    const before = gzipped(bundle(source).code);
    source += `import './dist/features/${path}';`;
    return [path.replace(/(\/index)?\.js$/, ''), gzipped(bundle(source).code) - before];
  });
}

export function showSizes() {
  printTable(['Part of lite', 'Bytes'], liteParts());
  printTable(['Feature', 'Bytes'], features());
}

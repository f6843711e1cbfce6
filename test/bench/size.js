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
  'Menus and focus': /menu|popup|focus/,
  Drawing: /template|directives|shown-crumb|render-state|view|styles|xhtml/,
  'Reading markup and own links': /children|content|crumb-attributes|elements\/crumb/,
  'Stack, options and their checks': /stack|option|check|errors|parse-items|properties|missing/,
  Landmark: /landmark|attribute-override/,
  'Addresses and clicks': /navigation|clicks|address|page/,
  'Resolving, and the element itself': /./,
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
  const names = /= \[([^]*)\]/.exec(all)[1].match(/\w+/g);
  const withFeature = (name) => {
    const [, path] = RegExp(`{ ${name} } from '\\./(.+)'`).exec(all);
    return `import { ${name} } from './dist/features/${path}'; addFeatures(${name});`;
  };
  const steps = [
    ...names.map((name) => [name, withFeature(name)]),
    ...['json-sitemap', 'remember', 'keep-query'].map((name) => [
      name,
      `import 'bc-trail/${name}';`,
    ]),
  ];
  let source = `${LITE} import { addFeatures } from './dist/elements/feature.js';`;
  return steps.map(([name, code]) => {
    const before = gzipped(bundle(source).code);
    source += code;
    return [name, gzipped(bundle(source).code) - before];
  });
}

export function showSizes() {
  printTable(['Part of lite', 'Bytes'], liteParts());
  printTable(['Feature', 'Bytes'], features());
}

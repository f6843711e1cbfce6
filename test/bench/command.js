import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND, pageOf, TRAIL } from '../support/sites.js';
import { median, printTable } from './harness.js';

const PARSE_ONLY = fileURLToPath(new URL('parse-only.js', import.meta.url));
/** Less than the pages of the large site, so a command that kept them would fail. */
const HEAP_MEGABYTES = 256;

const SECTION =
  '<section><h2 id="a">Pruning</h2><p>Cut <em>above</em> a bud, with a <a class="link" href="../saws.html">sharp saw</a>, and leave <code>5 mm</code> of wood &amp; bark.</p><ul><li>One</li><li>Two</li></ul></section>\n';
const BODY = TRAIL + SECTION.repeat(140);

const pathOf = (i) =>
  i ? `s${Math.floor(i / 50)}/${i % 50 ? `p${i}.html` : 'index.html'}` : 'index.html';

/** Ten groups of 50 links, among them page `i`. */
function menuOf(i) {
  const item = (page) => `<li><a href="/${pathOf(page)}">Page ${page}</a></li>`;
  const group = (first) =>
    `<li><span>Part ${first}</span><ul>${Array.from({ length: 50 }, (_, n) => item(first + n)).join('')}</ul></li>`;
  return `<nav><ul>${Array.from({ length: 10 }, (_, n) => group(i - (i % 500) + n * 50)).join('')}</ul></nav>`;
}

const SITES = [
  { name: '1,000 pages', pages: 1000, bodyOf: () => BODY },
  { name: '10,000 pages', pages: 10_000, bodyOf: () => BODY },
  {
    name: '10,000, each with a menu of 500 links',
    pages: 10_000,
    bodyOf: (i) => `${menuOf(i)}<h1>Page ${i}</h1>${SECTION.repeat(10)}`,
  },
];

function writeSite(folder, { pages, bodyOf }) {
  for (let i = 0; i < pages; i++) {
    const file = join(folder, pathOf(i));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, pageOf(`Page ${i} | Manual`, { body: bodyOf(i) }));
  }
}

function seconds(...args) {
  const start = performance.now();
  execFileSync(process.execPath, [`--max-old-space-size=${HEAP_MEGABYTES}`, ...args]);
  return (performance.now() - start) / 1000;
}

export function showCommand(rounds) {
  const rows = SITES.map((site) => {
    const samples = Array.from({ length: Math.min(rounds, 3) }, () => {
      const folder = mkdtempSync(join(tmpdir(), 'bc-trail-'));
      writeSite(folder, site);
      const times = [
        seconds(PARSE_ONLY, folder),
        seconds(COMMAND, 'build', folder, '--insert', 'auto'),
      ];
      rmSync(folder, { recursive: true });
      return times;
    });
    const [parse, build] = [0, 1].map((i) => median(samples.map((times) => times[i])));
    return [
      site.name,
      Math.round((site.pages * site.bodyOf(1).length) / 1e6),
      parse.toFixed(2),
      build.toFixed(2),
      (build / parse).toFixed(2),
    ];
  });
  printTable(['Site', 'MB', 'Read and parse, s', '`bc-trail build`, s', 'Ratio'], rows);
}

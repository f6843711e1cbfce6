import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMAND, pageOf, TRAIL } from '../support/sites.js';
import { median, printTable } from './harness.js';

const PARSE_ONLY = fileURLToPath(new URL('parse-only.js', import.meta.url));
/** Far less than the pages of the large site, so a command that kept them would fail. */
const HEAP_MEGABYTES = 96;

const SECTION =
  '<section><h2 id="a">Pruning</h2><p>Cut <em>above</em> a bud, with a <a class="link" href="../saws.html">sharp saw</a>, and leave <code>5 mm</code> of wood &amp; bark.</p><ul><li>One</li><li>Two</li></ul></section>\n';
const BODY = TRAIL + SECTION.repeat(140);

function writeSite(folder, pages) {
  for (let i = 0; i < pages; i++) {
    const section = join(folder, i ? `s${Math.floor(i / 50)}` : '');
    mkdirSync(section, { recursive: true });
    writeFileSync(
      join(section, i % 50 ? `p${i}.html` : 'index.html'),
      pageOf(`Page ${i} | Manual`, { body: BODY }),
    );
  }
}

function seconds(...args) {
  const start = performance.now();
  execFileSync(process.execPath, [`--max-old-space-size=${HEAP_MEGABYTES}`, ...args]);
  return (performance.now() - start) / 1000;
}

export function showCommand() {
  const rows = [1000, 10_000].map((pages) => {
    const samples = Array.from({ length: 3 }, () => {
      const folder = mkdtempSync(join(tmpdir(), 'bc-trail-'));
      writeSite(folder, pages);
      const times = [seconds(PARSE_ONLY, folder), seconds(COMMAND, 'build', folder)];
      rmSync(folder, { recursive: true });
      return times;
    });
    const [parse, build] = [0, 1].map((i) => median(samples.map((times) => times[i])));
    return [
      pages,
      Math.round((pages * BODY.length) / 1e6),
      parse.toFixed(2),
      build.toFixed(2),
      (build / parse).toFixed(2),
    ];
  });
  printTable(['Pages', 'MB', 'Read and parse, s', '`bc-trail build`, s', 'Ratio'], rows);
}

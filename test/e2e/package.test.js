import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { bundle } from '../support/bundle.js';
import { expectTrail, openHtml } from './support.js';

function assertPasses(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
}

test('the types accept right uses and refuse wrong ones', () =>
  assertPasses('../../node_modules/.bin/tsc'));

test('publint passes', () => assertPasses('node_modules/.bin/publint', '--strict', 'bc-trail.tgz'));

test('are-the-types-wrong passes', () =>
  assertPasses(
    'node_modules/.bin/attw',
    'bc-trail.tgz',
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--exclude-entrypoints',
    'base.css',
    'dist/bc-trail.min.js',
    'sitemap.schema.json',
  ));

test('a bundle holds the sitemap, server and locales only if it uses them', async () => {
  const features = async (source) => {
    const code = await bundle(source, process.cwd());
    return ['parent cycle', 'bootstrap5', 'Startseite', 'sessionStorage'].filter((mark) =>
      code.includes(mark),
    );
  };
  assert.deepEqual(await features("import { configure } from 'bc-trail'; configure({})"), []);
  assert.deepEqual(
    await features(
      "import { defineSitemap } from 'bc-trail'; import 'bc-trail/remember'; defineSitemap({})",
    ),
    ['parent cycle', 'sessionStorage'],
  );
});

test("no browser bundle holds the command's HTML parser", async () => {
  const everything = ['', '/server', '/react'].map(
    (entry, i) => `import * as m${i} from 'bc-trail${entry}'; console.log(m${i});`,
  );
  assert.match(
    await bundle(
      "import * as parser from './node_modules/bc-trail/node_modules/htmlparser2'; console.log(parser)",
      process.cwd(),
    ),
    /onopentag/,
  );
  assert.doesNotMatch(await bundle(everything.join(''), process.cwd()), /onopentag/);
});

test('editors get completions for every attribute', () => {
  const read = (name) => JSON.parse(readFileSync(`node_modules/bc-trail/${name}`));
  const names = (elements) =>
    elements.map(({ attributes }) => attributes.map(({ name }) => name).sort());
  const expected = names(read('custom-elements.json').modules[0].declarations);
  assert.deepEqual(names(read('dist/vscode.html-data.json').tags), expected);
  assert.deepEqual(
    names(read(read('package.json')['web-types']).contributions.html.elements),
    expected,
  );
});

for (const [name, source, skip] of [
  ['the tarball', resolve('bc-trail.tgz')],
  ['the Git repository', `git+${pathToFileURL('../..').href}`, !existsSync('../../.git')],
]) {
  test(`${name} installs into an empty folder, and draws a trail`, { skip }, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'bc-trail-'));
    t.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'package.json'), '{}');
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], {
      cwd: folder,
      stdio: 'pipe',
    });
    const code = await bundle(
      "import 'bc-trail'; document.querySelector('bc-trail').add('Installed')",
      folder,
    );
    const page = await openHtml(
      t,
      `<bc-trail auto></bc-trail><script type="module">${code}</script>`,
    );
    await expectTrail(page, 'Home > Installed');
  });
}

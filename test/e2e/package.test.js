import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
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

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** These need their framework's build, so the tests of apps import them. */
const FOR_APPS = /next|nuxt|sveltekit|angular|astro|vitepress/;

test('every entry point imports in Node, and leaves no global of its own behind', async () => {
  // These have globals of their own.
  await import('lit');
  await import('vue-router');
  const before = Reflect.ownKeys(globalThis);
  for (const [path, target] of Object.entries(exports)) {
    if (target.default && !FOR_APPS.test(path)) await import(`bc-trail${path.slice(1)}`);
  }
  assert.deepEqual(Reflect.ownKeys(globalThis), before);
  assert.equal(customElements.get('bc-trail'), undefined);
});

const runNode = (code) =>
  execFileSync(process.execPath, ['--max-old-space-size=96', '--input-type=module', '-e', code], {
    encoding: 'utf8',
  }).trim();

test('the server entry loads no Lit', () => {
  assert.equal(
    runNode("await import('bc-trail/server'); console.log('litHtmlVersions' in globalThis)"),
    'false',
  );
});

test('input far past each limit is refused within a 96 MB heap', () => {
  const output = runNode(`
    import { CrumbStack, defineSitemap, renderTrail, resolveTrail } from 'bc-trail/server';
    function* endless() { for (;;) yield { label: 'A' }; }
    const calls = [
      () => new CrumbStack(endless()),
      () => renderTrail(endless()),
      () => resolveTrail(endless()),
      () => new CrumbStack().add('x'.repeat(30e6)),
      () => defineSitemap({ n: (n) => ({ label: n, parent: ['n', n + 1] }) }).trail('n', 0),
      () => defineSitemap({ n: () => Array(1e6).fill({ label: 'A' }) }).withContext({ onError(e) { throw e; } }).trail('n'),
    ];
    for (const call of calls) await (async () => call())().catch((error) => console.log(error.name));
    console.log((await defineSitemap({ all: { path: '/*', label: 'All' } }).match('/a'.repeat(1e6))).length);
  `);
  assert.deepEqual(output.split('\n'), [...Array(6).fill('RangeError'), '1']);
});

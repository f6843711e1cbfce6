// Ways to build an app that the journey's apps do not have.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { expectTrail, newPage } from '../e2e/support.js';
import { run, start, warningsOf } from '../frameworks/support.js';
import { APPS } from './apps.js';
import { copyWithoutTrail, write } from './bare.js';
import { load, servedNames } from './journey.js';

/** Builds a copy of an app without the folder `removed`, and with these files. */
function build(t, name, removed, files) {
  const folder = copyWithoutTrail(t, name);
  if (removed) rmSync(`${folder}/${removed}`, { recursive: true });
  for (const [path, text] of Object.entries(files)) write(`${folder}/${path}`, text);
  const { status, output } = run(folder, `export BASE=; ${APPS[name].build}`);
  assert.equal(status, 0, output);
  return { folder, output };
}

test('nuxt: an app without pages has a trail', async (t) => {
  const { folder } = build(t, 'nuxt', 'app', {
    'nuxt.config.ts': "export default defineNuxtConfig({ modules: ['bc-trail/nuxt'] });",
    'app/app.vue': '<template><Breadcrumbs /></template>',
  });
  const url = `${await start(t, folder, APPS.nuxt.start)}/tools/saw`;
  assert.deepEqual(await servedNames(url), ['Home > Tools > Saw']);
  const page = await newPage(t);
  await load(page, url);
  await expectTrail(page, 'Home > Tools > Saw');
  assert.deepEqual(warningsOf(page), []);
});

test('astro: pages that are built as files are linked as files', (t) => {
  const { folder } = build(t, 'astro', 'src', {
    'astro.config.js': "export default { build: { format: 'file' } };",
    'src/pages/docs/index.astro': '<h1>Docs</h1>',
    'src/pages/docs/start.astro':
      "---\nimport { Breadcrumbs } from 'bc-trail/astro';\n---\n<Breadcrumbs upgrade={false} />",
  });
  assert.match(readFileSync(`${folder}/dist/docs.html`, 'utf8'), /Docs/);
  assert.match(readFileSync(`${folder}/dist/docs/start.html`, 'utf8'), /href="\/docs\.html"/);
});

test("angular: a prerendered page has no address of the build's machine", (t) => {
  const settings = JSON.parse(readFileSync('angular/angular.json', 'utf8'));
  Object.assign(settings.projects.app.architect.build.options, {
    ssr: undefined,
    outputMode: undefined,
    prerender: { routesFile: 'routes.txt', discoverRoutes: false },
  });
  const app = readFileSync('angular/src/app.ts', 'utf8');
  const { folder, output } = build(t, 'angular', undefined, {
    'angular.json': JSON.stringify(settings),
    'routes.txt': '/projects',
    'src/app.ts': app.replace(/.*by-hand.*/, ''),
  });
  const html = readFileSync(`${folder}/dist/browser/projects/index.html`, 'utf8');
  assert.match(html, /<bc-crumb/);
  assert.doesNotMatch(html, /ld\+json/);
  assert.match(output, /Prerendered pages get no JSON-LD/);
});

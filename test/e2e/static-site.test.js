import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import { defineSitemap } from 'bc-trail/core';
import express from 'express';
import { pageOf, siteOf } from '../support/sites.js';
import {
  axe,
  eventually,
  expectTrail,
  jsonLdNames,
  newPage,
  openHtml,
  openSite,
  SCRIPT,
} from './support.js';

/** An Eleventy site in a project that has the tarball installed. */
function eleventyProject(t) {
  const project = siteOf(t, { 'package.json': '{}' });
  const inProject = (...args) =>
    execFileSync(args[0], args.slice(1), { cwd: project.root, stdio: 'pipe' });
  inProject(
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    resolve('bc-trail.tgz'),
  );
  execFileSync('node_modules/.bin/eleventy', [
    '--input=eleventy',
    `--output=${project.path('dist')}`,
    '--quiet',
  ]);
  return {
    ...project,
    command: (...args) => inProject('npx', '--no', 'bc-trail', 'build', 'dist', ...args),
  };
}

const validate = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(readFileSync('node_modules/bc-trail/dist/sitemap.schema.json')),
);
const TRAIL = 'Home > Hand tools > Folding saw, 21 cm';

test('the installed command gives an Eleventy site trails that work from a file', async (t) => {
  const project = eleventyProject(t);
  project.command('--sitemap', 'map.json');
  project.command('--insert', 'main', '--site', 'https://shop.example');
  const url = pathToFileURL(project.path('dist/tools/saw/index.html')).href;

  const plain = await newPage(t);
  await plain.setJavaScriptEnabled(false);
  await plain.goto(url);
  await Promise.all([plain.waitForNavigation(), plain.click('bc-crumb + bc-crumb a')]);
  assert.equal(await plain.title(), 'Hand tools | Garden shop');

  const page = await newPage(t);
  await page.goto(url);
  await expectTrail(page, TRAIL);
  await eventually(page, jsonLdNames, [TRAIL]);
  assert.deepEqual(page.problems, []);
  assert.deepEqual(await axe(page), []);

  const map = project.read('map.json');
  assert.ok(validate(JSON.parse(map)), JSON.stringify(validate.errors));
  const served = await openHtml(
    t,
    `${SCRIPT}<bc-trail url="/tools/saw/" src="/map.json"></bc-trail>`,
    (app) => app.get('/map.json', (_, response) => response.send(map)),
  );
  await expectTrail(served, TRAIL);
});

test('the JSON Schema and the library agree on entries', () => {
  for (const [entry, isValid] of [
    ...['/', '*', '/*', '/a/:id', '/a/*'].map((path) => [{ label: 'A', path }, true]),
    ...['a', '/a*', '/*/a', '/a?b', '/a '].map((path) => [{ label: 'A', path }, false]),
    [
      [
        { i18n: 'a', only: ['/a'], match: { query: {} } },
        { label: 7, parent: null, attributes: { title: 'T' } },
      ],
      true,
    ],
    [{ href: '/' }, false],
    [{ label: ' ' }, false],
    [{ label: 'A', match: 'near' }, false],
    [{ label: 'A', attributes: { onclick: 'x' } }, false],
  ]) {
    assert.equal(validate({ $schema: 'x', entry }), isValid, JSON.stringify(entry));
    assert[isValid ? 'doesNotThrow' : 'throws'](() => defineSitemap({ entry }));
  }
});

/** Builds a small site with these arguments, and serves it. */
async function builtSite(t, files, ...args) {
  const site = siteOf(t, files);
  site.build(...args);
  return openSite(t, (app) => app.use(express.static(site.root)));
}

for (const [script, elsewhere] of [
  ['lite', ''],
  ['full', 'Home > Other page'],
]) {
  test(`a built trail that outlasts a navigation is not the old page's, with the ${script} script`, async (t) => {
    const files = {
      'index.html': pageOf('Root', { body: '' }),
      'a.html': pageOf('A', { body: '<h1>A</h1>' }),
    };
    const page = await builtSite(
      t,
      files,
      '--insert',
      'auto',
      '--script',
      script,
      '--site',
      'https://site.test',
    );
    await page.visit('/a.html');
    await expectTrail(page, 'Home > A');
    await page.evaluate(() => history.pushState(null, '', '/other-page'));
    await expectTrail(page, elsewhere);
    await eventually(page, jsonLdNames, []);
    await page.evaluate(() => history.back());
    await expectTrail(page, 'Home > A');
    await eventually(page, jsonLdNames, ['Home > A']);
    assert.deepEqual(page.problems, []);
  });
}

test('a page in XHTML stays well-formed', async (t) => {
  const xhtml = (title) =>
    `<html xmlns="http://www.w3.org/1999/xhtml"><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`;
  const files = { 'index.html': xhtml('Root'), 'a.xhtml': xhtml('R&amp;D ]]&gt;') };
  const page = await builtSite(t, files, '--insert', 'auto', '--site', 'https://site.test');
  await page.visit('/a.xhtml');
  await eventually(page, jsonLdNames, ['Home > R&D ]]>']);
  await expectTrail(page, 'Home > R&D ]]>');
  assert.deepEqual(page.problems, []);
});

const XHTML_TRAIL = '<bc-trail auto="" structured-data=""/>';
for (const [place, body] of [
  ['before', SCRIPT + XHTML_TRAIL],
  ['after', XHTML_TRAIL + SCRIPT],
]) {
  test(`in XHTML, a script ${place} the trail draws it and writes its list`, async (t) => {
    const xhtml = `<html xmlns="http://www.w3.org/1999/xhtml"><head/><body>${body}</body></html>`;
    const page = await openSite(t, (app) =>
      app.use((_, response) => response.type('xhtml').send(xhtml)),
    );
    await page.visit('/tools');
    await expectTrail(page, 'Home > Tools');
    await eventually(page, jsonLdNames, ['Home > Tools']);
    assert.deepEqual(page.problems, []);
  });
}

for (const script of ['none', 'lite'])
  test(`on a phone, every crumb can be read with --script ${script} and no element`, async (t) => {
    const paths = [
      '',
      'garden-advice/',
      'garden-advice/fruit-trees/',
      'garden-advice/fruit-trees/how-to-prune-an-apple-tree/',
    ];
    const name = (path) => path.split('/').at(-2)?.replaceAll('-', ' ') ?? 'Root';
    const site = siteOf(
      t,
      Object.fromEntries(
        paths.map((path) => [
          `${path}index.html`,
          pageOf(name(path), { body: `<h1>${name(path)}</h1>` }),
        ]),
      ),
    );
    site.build('--insert', 'auto', '--script', script);
    const page = await openSite(t, (app) => {
      app.get(/\.js$/, (_, response) => response.status(403).end());
      app.use(express.static(site.root));
    });
    await page.setViewport({ width: 360, height: 300 });
    await page.visit(`/${paths.at(-1)}`);
    const inView = () =>
      [...document.querySelectorAll('bc-crumb')].map((crumb) => {
        const { left, right } = crumb.getBoundingClientRect();
        return left >= 7 && right <= 353;
      });
    if (script === 'none') return eventually(page, inView, [true, true, true, true]);
    await eventually(page, inView, [false, false, true, true]);
    await page.hover('bc-trail');
    await page.mouse.wheel({ deltaX: -400 });
    await eventually(page, inView, [true, true, true, false]);
    const height = () => document.querySelector('bc-trail').offsetHeight;
    const before = await page.evaluate(height);
    await page.addScriptTag({ path: site.path('bc-trail/bc-trail.lite.min.js') });
    await expectTrail(page, ['Home', ...paths.slice(1).map(name)].join(' > '));
    assert.equal(await page.evaluate(height), before);
  });

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { build } from 'esbuild';
import { documentOf, eventually, expectTrail } from '../e2e/support.js';
import { serve } from '../support/serve.js';
import {
  assertFollows,
  assertKeepsNameAndFilter,
  assertNamesId,
  assertServerHtml,
  assertTypes,
  openApp,
  warningsOf,
} from './support.js';

const VERSIONS = { 18: { react: 'react18', 'react-dom': 'react-dom18' }, 19: {} };

/** A development build, since only that warns. */
async function bundle(contents, version, options) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: `${process.cwd()}/react` },
    alias: VERSIONS[version],
    define: { 'process.env.NODE_ENV': '"development"' },
    jsx: 'automatic',
    bundle: true,
    write: false,
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

async function loadOnServer(contents, version) {
  const module = {};
  const code = await bundle(contents, version, { platform: 'node', format: 'cjs' });
  new Function('module', 'require', code)(module, createRequire(import.meta.url));
  return module.exports;
}

/** Serves the app in `react/<name>-app.tsx`, from a server too unless `inBrowserOnly`. */
async function serveApp(t, name, version, { inBrowserOnly, options, before = '' } = {}) {
  const imports = `${before} import * as app from './${name}-app'; import { StrictMode, version } from 'react';`;
  const client = await bundle(
    `${imports} import { createRoot, hydrateRoot } from 'react-dom/client';
     const [root, tree] = [document.querySelector('div'), <StrictMode>{app.inBrowser()}</StrictMode>];
     if (!version.startsWith('${version}')) throw new Error(version);
     ${inBrowserOnly ? 'createRoot(root).render(tree)' : 'hydrateRoot(root, tree)'}`,
    version,
    options,
  );
  const server = inBrowserOnly
    ? { render: () => '' }
    : await loadOnServer(
        `${imports} import { renderToString } from 'react-dom/server';
     export const render = async (url) => renderToString(<StrictMode>{await app.onServer(url)}</StrictMode>);`,
        version,
      );
  const { origin, close } = await serve((app) => {
    app.get('/favicon.ico', (_, response) => response.end());
    app.get('/client.js', (_, response) => response.type('js').send(client));
    app.use(async ({ url }, response) =>
      response.send(
        documentOf(
          `<div>${await server.render(origin + url)}</div><script src="/client.js"></script>`,
        ),
      ),
    );
  });
  t.after(close);
  return origin;
}

test('react: the types hold', () =>
  assertTypes('react', 'tsc', [
    'wrong.tsx',
    "import { Breadcrumbs } from 'bc-trail/react'; export const wrong = <Breadcrumbs items={3} />;",
  ]));

for (const version of Object.keys(VERSIONS)) {
  test(`React ${version} with React Router under a basename`, async (t) => {
    const logged = t.mock.method(console, 'error');
    const url = `${await serveApp(t, 'react-router', version)}/app/tools/saw`;
    await assertServerHtml(url, '/app');
    const page = await openApp(t, url);
    await assertFollows(page, '/app');
    assert.deepEqual([warningsOf(page), logged.mock.callCount()], [[], 0]);
  });

  test(`React ${version}: props that are made anew, missing or false`, async (t) => {
    // React 18 warns of the app's layout effect on a server.
    t.mock.method(console, 'error', () => {});
    const page = await openApp(t, await serveApp(t, 'state', version));
    const state = () => [
      ...[...document.querySelectorAll('bc-trail')]
        .slice(0, 2)
        .map(({ crumbs }) => crumbs.map(({ label }) => label).join()),
      document.querySelectorAll('[aria-busy]').length,
      document.querySelector('bc-trail').hidden,
    ];
    await eventually(page, state, ['Home,Project', 'Home,A,…,B', 2, false]);
    await page.click('#load');
    await eventually(page, state, ['Home,apollo', 'Home,A,Apollo,B', 0, false]);
    assert.ok((await page.$eval('output', ({ value }) => Number(value))) <= 2);

    await page.focus('#steps button');
    await page.keyboard.press('Enter');
    await eventually(page, () => [document.activeElement.id, document.activeElement.textContent], [
      'steps',
      'Drive',
    ]);
    assert.deepEqual(warningsOf(page), []);
  });

  test(`React ${version} with TanStack Router under a basepath`, async (t) => {
    const origin = await serveApp(t, 'tanstack-router', version, { inBrowserOnly: true });
    const page = await openApp(t, `${origin}/app/tools/saw`);
    await assertFollows(page, '/app');
    assert.deepEqual(
      [await page.$$eval('bc-trail [aria-current]', (all) => all.length), warningsOf(page)],
      [1, []],
    );
    await assertNamesId(page, origin, '/app', '/app/');
  });

  test(`React ${version}: items, options, events and a ref`, async (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    const url = `${await serveApp(t, 'props', version)}/a/b`;
    assert.match(
      await (await fetch(url)).text(),
      /<a class="own" [^>]*href="\/tools">Tools<\/a>.*aria-busy="true"[^>]*>Tool</,
    );
    assert.match(String(logged.mock.calls[0].arguments), /Crumb 3 of items/);

    const page = await openApp(t, url);
    await expectTrail(page, 'Home > Tools > Saw');
    await eventually(
      page,
      () => [globalThis.trail.className, globalThis.trail.maxItems, globalThis.trail.reverse],
      ['trail', 5, false],
    );
    await page.click('a.own');
    await expectTrail(page, 'Home > Tools');
    const heard = await page.evaluate(() => globalThis.heard);
    assert.match(heard[0], /Crumb 3 of items/);
    assert.deepEqual(heard.at(-1), ['/tools', 'tools', 7]);

    const auto = () =>
      document
        .querySelector('#auto')
        .crumbs.map(({ label }) => label)
        .join();
    await eventually(page, auto, 'Home,A,A heading');
    await page.evaluate(() => history.pushState(null, '', '/c/d'));
    await eventually(page, auto, 'Home,C,A heading');
    assert.deepEqual(warningsOf(page), []);
  });
}

test("the functions of a menu and of its items get the context, and the trail's own locale", async (t) => {
  const page = await openApp(t, await serveApp(t, 'menu', 19));
  await (await page.waitForSelector('bc-trail >>> [part~=menu-button]', { visible: true })).click();
  await eventually(
    page,
    () =>
      [...document.querySelector('bc-trail').shadowRoot.querySelectorAll('[part~=menu-item]')].map(
        (item) => item.textContent,
      ),
    ['guest in en'],
  );
  assert.deepEqual(warningsOf(page), []);
});

const lastAddress = () =>
  JSON.parse(document.querySelector('[type="application/ld+json"]').text).itemListElement.at(-1)
    .item;

test('React Router in production: a name, a filter, and a remembered trail', async (t) => {
  const options = { define: { 'process.env.NODE_ENV': '"production"' }, minify: true };
  const origin = await serveApp(t, 'react-router', 19, {
    options,
    before: "import 'bc-trail/remember';",
  });
  const page = await openApp(t, `${origin}/app/caf%C3%A9`);
  await eventually(page, lastAddress, page.url());
  await assertKeepsNameAndFilter(page, '/app');

  await page.click('#keep');
  await expectTrail(page, 'Home > Projects > Apollo > Saw');
  await page.click('bc-trail >>> a[part][href$="/42"]');
  await eventually(page, () => [location.pathname, globalThis.sameDocument], [
    '/app/projects/42',
    true,
  ]);
  assert.deepEqual(warningsOf(page), []);
});

test('with a hash router, JSON-LD and a kept query have the hash', async (t) => {
  const origin = await serveApp(t, 'hash-router', 19, { inBrowserOnly: true });
  const page = await openApp(t, `${origin}/#/projects?status=open`);
  await page.click('#item');
  await eventually(page, lastAddress, `${origin}/#/projects/42`);
  await page.click('bc-trail a[href="#/projects?status=open"]');
  await eventually(page, () => location.hash, '#/projects?status=open');
});

for (const version of Object.keys(VERSIONS)) {
  test(`React ${version}: inline props settle, although each event sets state`, async (t) => {
    const page = await openApp(t, await serveApp(t, 'inline', version, { inBrowserOnly: true }));
    const read = (field) =>
      page.$$eval(
        'bc-trail',
        (trails, name) =>
          trails.map(
            ({ crumbs, dataset }) =>
              ({ label: crumbs[0]?.label, events: Number(dataset.events) })[name],
          ),
        field,
      );
    assert.deepEqual(await read('label'), ['Late', 'Set', 'User 1', 'Allowed', 'Start', 'Failed']);
    const events = await read('events');
    assert.ok(
      events.every((count) => count >= 1 && count <= 4),
      String(events),
    );
    assert.deepEqual(warningsOf(page), []);
  });
}

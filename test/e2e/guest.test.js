import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { renderTrail } from 'bc-trail/server';
import { JSDOM } from 'jsdom';
import { bundle } from '../support/bundle.js';
import {
  documentOf,
  eventually,
  expectTrail,
  jsonLdNames,
  openHtml,
  openSite,
  SCRIPT,
} from './support.js';

for (const environment of ['jsdom', 'happy-dom']) {
  test(`it renders under Vitest with ${environment}`, () => {
    const args = [
      'run',
      '--root',
      '.',
      '--dir',
      'unit',
      '--config',
      'unit/vitest.config.js',
      '--environment',
      environment,
    ];
    const { status, stdout, stderr } = spawnSync('node_modules/.bin/vitest', args, {
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
  });
}

test('the script renders in a bare jsdom, as under Jest', async () => {
  const { window } = new JSDOM('<bc-trail auto></bc-trail>', {
    url: 'https://site.test/tools',
    runScripts: 'outside-only',
  });
  window.eval(readFileSync('node_modules/bc-trail/dist/bc-trail.min.js', 'utf8'));
  const trail = window.document.querySelector('bc-trail');
  await trail.updateComplete;
  assert.equal(trail.shadowRoot.textContent, 'HomeTools');
  window.close();
});

/** A site that loads `library`, and shows `body` at every address. */
async function siteWith(t, library, head, body) {
  const page = await openSite(t, (app) => {
    app.get('/library.js', (_, response) => response.type('js').send(readFileSync(library)));
    app.use((_, response) =>
      response.send(documentOf(`${head}<script src="/library.js"></script>${SCRIPT}${body}`)),
    );
  });
  await page.visit('/start');
  await page.evaluate(() => (globalThis.sameDocument = true));
  return page;
}

const place = () => [location.pathname, !!globalThis.sameDocument];
const TURBO = 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js';

test('Turbo follows a link with markup in it, and heeds an opt-out', async (t) => {
  const page = await siteWith(
    t,
    TURBO,
    '',
    `<bc-trail><bc-crumb href="/a"><b>Tools</b></bc-crumb><bc-crumb href="/b" data-turbo="false">Plain</bc-crumb><bc-crumb>End</bc-crumb></bc-trail>`,
  );
  await page.click('bc-crumb b');
  await eventually(page, place, ['/a', true]);
  await eventually(page, () => document.documentElement.hasAttribute('aria-busy'), false);
  await page.click('[data-turbo]');
  await eventually(page, place, ['/b', false]);
});

test("after Turbo's morph, the current crumb and one list are there again", async (t) => {
  const page = await siteWith(
    t,
    TURBO,
    '<meta name="turbo-refresh-method" content="morph">',
    '<bc-trail structured-data><bc-crumb href="/">Home</bc-crumb><bc-crumb>End</bc-crumb></bc-trail><script type="application/ld+json">{"@type":"BreadcrumbList","itemListElement":[]}</script>',
  );
  await page.evaluate(
    () =>
      new Promise(
        (morphed) => (
          addEventListener('turbo:morph', () => morphed()),
          globalThis.Turbo.visit(location.href, { action: 'replace' })
        ),
      ),
  );
  await eventually(
    page,
    () => [...document.querySelectorAll('[aria-current]')].map(({ textContent }) => textContent),
    ['End'],
  );
  await eventually(page, jsonLdNames, ['Home > End']);
  assert.deepEqual(page.problems, []);
});

for (const [name, boost] of [
  ['htmx2', 'hx-boost'],
  ['htmx.org', 'hx-boost:inherited'],
]) {
  const library = `node_modules/${name}/dist/htmx.js`;

  test(`${name} boosts a crumb's own link`, async (t) => {
    const trail = renderTrail([{ label: 'Tools', href: '/tools' }, { label: 'End' }]);
    const page = await siteWith(
      t,
      library,
      '',
      `<body ${boost}="true">${trail}<bc-trail id="auto" auto></bc-trail>`,
    );
    await page.click('bc-crumb a');
    await eventually(page, place, ['/tools', true]);
    await eventually(page, () => document.querySelector('#auto').crumbs.at(-1).label, 'Tools');
    await page.evaluate(() => history.back());
    await eventually(page, () => document.querySelector('#auto').crumbs.at(-1).label, 'Start');
    assert.deepEqual(page.problems, []);
  });

  test(`${name} follows the links that the trail makes, through navigate`, async (t) => {
    const recipe = `<script type="module">${readFileSync('recipes/htmx.js', 'utf8')}</script>`;
    const page = await siteWith(t, library, recipe, '<bc-trail auto></bc-trail>');
    await page.click('bc-trail >>> a');
    await eventually(page, place, ['/', true]);
    await expectTrail(page, 'Home');
  });
}

for (const order of ['before', 'after']) {
  test(`the i18next recipe gives the right text, with init ${order} it`, async (t) => {
    const init =
      "await i18next.init({ lng: 'de', fallbackLng: false, resources: { de: { translation: { tag: 'Thema {{id}}', space: 'Raum {{ns}}' } } } });";
    const recipe = "await import('./recipes/i18next.js');";
    const code = await bundle(
      `import 'bc-trail'; import i18next from 'i18next'; globalThis.i18next = i18next; ${order === 'before' ? init + recipe : recipe + init}
       document.querySelector('bc-trail').items = [
         { label: ({ t }) => t('tag', { id: 'R&D' }) }, { i18n: 'shop:cart', label: 'Basket' }, { i18n: 'space', params: { ns: 'x' } }, { label: ({ t }) => t('late') }];`,
      process.cwd(),
    );
    const page = await openHtml(
      t,
      '<bc-trail></bc-trail><script type="module" src="/app.js"></script>',
      (app) => app.get('/app.js', (_, response) => response.type('js').send(code)),
    );
    await expectTrail(page, 'Thema R&D > Basket > Raum x > late');
    await page.evaluate(
      () => void globalThis.i18next.addResourceBundle('de', 'translation', { late: 'Spät' }),
    );
    await expectTrail(page, 'Thema R&D > Basket > Raum x > Spät');
  });
}

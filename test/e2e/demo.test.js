import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import express from 'express';
import { app } from '../../demo/server/app.js';
import { elementsOf } from '../support/html.js';
import { listen, serve } from '../support/serve.js';
import { siteOf } from '../support/sites.js';
import { build, createServer } from '../support/vite.js';
import { axe, eventually, expectTrail, jsonLdNames, newPage, shownInTrail } from './support.js';

const PAGES = [
  '',
  ...['playground', 'plain', 'themes/bootstrap', 'themes/bulma', 'themes/foundation'].map(
    (name) => `demo/${name}.html`,
  ),
  ...['', 'category/tools', 'product/spade', 'reviews', 'orders/1042', 'search?q=saw'].map(
    (path) => `demo/shop/${path}`,
  ),
];

const root = fileURLToPath(new URL('../..', import.meta.url));
let vite;
before(async () => {
  vite = await createServer({
    root,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  await vite.listen();
});
after(() => vite.close());

async function openDemo(t, path) {
  const page = await newPage(t);
  await page.goto(new URL(path, vite.resolvedUrls.local[0]).href);
  return page;
}

test('the front page draws every example, and its trail gives way to the keyboard', async (t) => {
  const page = await openDemo(t, '/');
  await eventually(
    page,
    () => [...document.querySelectorAll('bc-trail')].map(({ crumbs }) => crumbs.length),
    [5, 4, 3, 3, 5, 2, 5, 3, 2, 3, 2],
  );
  const hasButton = () => !!document.querySelector('bc-trail').shadowRoot.querySelector('button');
  await page.focus('[type=range]');
  await page.keyboard.press('End');
  await eventually(page, hasButton, false);
  await page.keyboard.press('Home');
  await eventually(page, hasButton, true);

  await page
    .browserContext()
    .overridePermissions(new URL(page.url()).origin, [
      'clipboard-read',
      'clipboard-sanitized-write',
    ]);
  await page.click('.code button');
  await eventually(
    page,
    () => navigator.clipboard.readText(),
    '<script src="bc-trail.min.js"></script>\n<bc-trail auto></bc-trail>',
  );
  assert.deepEqual(page.problems, []);
});

test('the development server gives every page with no error', async (t) => {
  for (const path of PAGES) {
    const page = await openDemo(t, `/${path}`);
    await eventually(page, () => document.querySelector('bc-trail').crumbs.length > 0, true);
    assert.deepEqual(page.problems, [], path);
  }
});

test('the static site works below a base, and axe finds nothing on any page, light or dark', async (t) => {
  const { root: outDir } = siteOf(t, {});
  await build({ root, base: '/docs/', logLevel: 'error', build: { outDir } });
  const { origin, close } = await serve((site) => site.use('/docs', express.static(outDir)));
  t.after(close);
  const page = await newPage(t);
  await page.setViewport({ width: 360, height: 700 });
  for (const value of ['light', 'dark']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    for (const path of PAGES) {
      await page.goto(`${origin}/docs/${path}`);
      await eventually(page, () => document.querySelector('bc-trail').crumbs.length > 0, true);
      const width = await page.evaluate(() => document.documentElement.scrollWidth);
      assert.deepEqual([await axe(page), width, page.problems], [[], 360, []], `${path}, ${value}`);
    }
  }
});

test('the playground has a control for each attribute, and writes the markup', async (t) => {
  const page = await openDemo(t, '/demo/playground.html');
  await (await page.waitForSelector('[name=reverse]')).click();
  await expectTrail(page, 'Folding saw, 21 cm > Saws and blades > Hand tools > Garden > Home');
  assert.match(await page.$eval('pre', ({ textContent }) => textContent), /^<bc-trail reverse>\n/);
  const imports = () => document.querySelector('#imports pre').textContent;
  await eventually(page, imports, "import 'bc-trail';");
  await page.click('[name=reverse]');
  await page.click('[name=structured-data]');
  await eventually(page, imports, "import 'bc-trail/lite';\nimport 'bc-trail/structured-data';");
  const missing = await page.$eval('form', (form) =>
    customElements.get('bc-trail').observedAttributes.filter((name) => !form.elements[name]),
  );
  assert.deepEqual(missing, []);
});

test('the script-tag page works from a file', async (t) => {
  const page = await newPage(t);
  await page.goto(pathToFileURL('../../demo/plain.html').href);
  await expectTrail(page, 'Gallery > Playground > Themes > One script tag');
  for (let i = 0; i < 12; i++) await page.click('main button');
  await shownInTrail(page, '[part=overflow-button]');
  assert.deepEqual(page.problems, []);
  await page.click('bc-trail >>> a');
  await eventually(page, () => location.pathname.split('/').pop(), 'index.html');
});

test('the shop has nested categories, a search parent, a remembered trail and languages', async (t) => {
  const page = await openDemo(t, '/demo/shop/product/spade');
  const follow = async (selector, expected) => (
    await page.click(selector),
    expectTrail(page, expected)
  );
  await expectTrail(page, 'Home > Garden > Tools > Spade');
  await follow('bc-trail >>> a[href$=tools]', 'Home > Garden > Tools');
  await follow('main [href$=price]', 'Home > Garden > Tools');
  await follow('main [href$=spade]', 'Home > Garden > Tools > Spade');
  await shownInTrail(page, 'a[href$="tools?sort=price"]');
  await page.type('input', 'bow');
  await follow('form button', 'Home > Search: bow');
  await follow('main a', 'Home > Search: bow > Bow saw');
  await follow('bc-trail >>> a', 'Home');
  await follow('main [href$=orders]', 'Home > Orders');
  await follow('main a', 'Home > Orders > Order 1042');
  await follow('bc-trail >>> a', 'Home');
  await follow('main [href$=reviews]', 'Home > Reviews');
  await follow('main a', 'Home > Reviews > Folding saw');
  await page.select('select', 'de');
  await expectTrail(page, 'Startseite > Testberichte > Klappsäge');
  await eventually(page, jsonLdNames, ['Startseite > Garten > Werkzeug > Sägen > Klappsäge']);
  assert.deepEqual(page.problems, []);
});

test('200 concurrent requests to the Express example each get their own trail', async (t) => {
  const server = await listen(app);
  t.after(server.close);
  const texts = {
    en: ['Home', 'Account', 'Tools'],
    de: ['Startseite', 'Konto', 'Werkzeug'],
    fr: ['Accueil', 'Compte', 'Outils'],
  };
  const request = async (_, i) => {
    const [locale, [home, account, tools]] = Object.entries(texts)[i % 3];
    const [path, expected] =
      i % 4
        ? [`/account/user-${i}`, [home, account, `User ${i}`]]
        : [`/tools/saw-${i}`, [home, tools, `Saw ${i}`]];
    const response = await fetch(server.origin + path, { headers: { 'accept-language': locale } });
    const crumbs = elementsOf(await response.text()).filter(({ tag }) => tag === 'bc-crumb');
    assert.deepEqual(
      crumbs.map(({ text }) => text),
      expected,
    );
  };
  await Promise.all(Array.from({ length: 200 }, request));

  const page = await newPage(t);
  await page.goto(`${server.origin}/tools/saw`);
  await expectTrail(page, 'Home > Tools > Saw');
});

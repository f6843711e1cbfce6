import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createServer } from 'vite';
import { app } from '../../demo/server/app.js';
import { elementsOf } from '../support/html.js';
import { listen } from '../support/serve.js';
import { axe, eventually, expectTrail, jsonLdNames, newPage } from './support.js';

let vite;
before(async () => {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  vite = await createServer({
    root,
    mode: 'demo',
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

test('the gallery draws every example, and passes axe', async (t) => {
  const page = await openDemo(t, '/');
  await eventually(
    page,
    () => [...document.querySelectorAll('bc-trail')].map(({ crumbs }) => crumbs.length),
    [3, 4, 2, 3, 5, 3, 5, 3, 3],
  );
  assert.deepEqual([await axe(page), page.problems], [[], []]);
});

test('the playground has a control for each attribute, and writes the markup', async (t) => {
  const page = await openDemo(t, '/demo/playground.html');
  await (await page.waitForSelector('[name=reverse]')).click();
  await expectTrail(page, 'Folding saw, 21 cm > Saws and blades > Hand tools > Garden > Home');
  assert.match(await page.$eval('pre', ({ textContent }) => textContent), /^<bc-trail reverse>\n/);
  const missing = await page.$eval('form', (form) =>
    customElements.get('bc-trail').observedAttributes.filter((name) => !form.elements[name]),
  );
  assert.deepEqual(missing, []);
});

test('the script-tag page works from a file', async (t) => {
  const page = await newPage(t);
  await page.goto(pathToFileURL('../../demo/plain.html').href);
  await expectTrail(page, 'Gallery > One script tag');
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

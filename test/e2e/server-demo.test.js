import assert from 'node:assert/strict';
import { test } from 'node:test';
import { app } from '../../demo/server/app.js';
import { elementsOf } from '../support/html.js';
import { listen } from '../support/serve.js';
import { axe, expectTrail, newPage } from './support.js';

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
        : ['/tools/spade', [home, tools, 'Spade']];
    const response = await fetch(server.origin + path, { headers: { 'accept-language': locale } });
    const crumbs = elementsOf(await response.text()).filter(({ tag }) => tag === 'bc-crumb');
    assert.deepEqual(
      crumbs.map(({ text }) => text),
      expected,
    );
  };
  await Promise.all(Array.from({ length: 200 }, request));

  const page = await newPage(t);
  const response = await page.goto(`${server.origin}/tools`);
  assert.equal(response.headers().vary, 'Accept-Language');
  await Promise.all([page.waitForNavigation(), page.click('main [href$=spade]')]);
  await expectTrail(page, 'Home > Tools > Spade');
  assert.deepEqual([await axe(page), page.problems], [[], []]);
});

test('a missing or malformed address gets its status, and a page with a trail', async (t) => {
  const server = await listen(app);
  t.after(server.close);
  const page = await newPage(t);
  for (const [path, status, label] of [
    ['/nope', 404, 'Not found'],
    ['/tools/no-such-thing', 404, 'Not found'],
    ['/tools/%E0', 400, 'Bad request'],
  ]) {
    assert.equal((await page.goto(server.origin + path)).status(), status);
    await expectTrail(page, `Home > ${label}`);
    assert.equal(await page.$('[type="application/ld+json"]'), null);
  }
});

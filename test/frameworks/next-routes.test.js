import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectTrail, jsonLdNames } from '../e2e/support.js';
import { elementsOf } from '../support/html.js';
import { linksInTrail, openApp, run, start, warningsOf } from './support.js';

/** The labels and links of the first trail with crumbs in the server's HTML. */
async function served(url) {
  const html = await (await fetch(url)).text();
  const elements = elementsOf(/<bc-trail[^>]*><bc-crumb.*?<\/bc-trail>/s.exec(html)[0]);
  const tagged = (wanted) => elements.filter(({ tag }) => tag === wanted);
  return [
    tagged('bc-crumb')
      .map(({ text }) => text)
      .join(' > '),
    tagged('a').map(({ attributes }) => attributes.href),
  ];
}

test('Next with basePath, languages, rewrites, cacheComponents and a parallel route', async (t) => {
  const { status, output } = run('next-routes', 'next build');
  assert.equal(status, 0, output);
  const site = `${await start(t, 'next-routes', 'next start -H 127.0.0.1 -p $PORT', '/shop/about')}/shop`;

  for (const [path, labels, links] of [
    ['/de/projects', 'Home > Projects', ['/shop/de']],
    ['/about', 'Home > About', ['/shop']],
    ['/de/projects/42', 'Home > Projects > Apollo', ['/shop/de', '/shop/de/projects']],
  ]) {
    await t.test(`${path} is the same on both sides`, async (t) => {
      assert.deepEqual(await served(site + path), [labels, links]);
      const page = await openApp(t, site + path);
      await expectTrail(page, labels);
      await eventually(page, linksInTrail, links);
      assert.deepEqual(warningsOf(page), []);
    });
  }

  await t.test('a route with unknown parameters gets its trail in the browser', async (t) => {
    const page = await openApp(t, `${site}/de/tags/new`);
    await expectTrail(page, 'Home > Tags > New');
    assert.deepEqual(warningsOf(page), []);
  });

  await t.test('a rewrite that it was not told of hydrates quietly', async (t) => {
    const page = await openApp(t, `${site}/old-name`);
    await expectTrail(page, 'Home > Old name');
    assert.deepEqual(warningsOf(page), []);
  });

  await t.test("items get the base, in links and in the server's JSON-LD", async () => {
    const html = await (await fetch(`${site}/a`)).text();
    const { itemListElement } = JSON.parse(/ld\+json">(.*?)<\/script>/.exec(html)[1]);
    assert.deepEqual(
      itemListElement.map(({ item }) => item),
      ['', '/about', '/a'].map((path) => `https://site.test/shop${path}`),
    );
    assert.match(html, /href="\/shop\/about">About/);
  });

  await t.test('a page that Next has put away claims no title or list', async (t) => {
    const page = await openApp(t, `${site}/a`);
    for (const name of ['B', 'A', 'B']) {
      await page.click(`#${name.toLowerCase()}`);
      await eventually(page, () => document.title, name);
      await eventually(page, jsonLdNames, [`Home > About > ${name}`]);
    }
    assert.ok(
      await page.$$eval('bc-trail.own', (trails) => trails.length > 1),
      'Next kept no page.',
    );
    assert.deepEqual(warningsOf(page), []);
  });
});

// The demo and the manual, built and served below a base.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { serve } from '../support/serve.js';
import { build } from '../support/vite.js';
import { PAGES } from './demo-pages.js';
import { axe, eventually, expectTrail, newPage } from './support.js';

const outDir = mkdtempSync(join(tmpdir(), 'bc-trail-'));
const MANUAL = readdirSync('../../docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `manual/${name.replace('README', 'index').replace(/md$/, 'html')}`);

let server;
before(async () => {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  await build({ root, base: '/docs/', logLevel: 'error', build: { outDir } });
  server = await serve((site) => site.use('/docs', express.static(outDir)));
});
after(() => (server.close(), rmSync(outDir, { recursive: true })));

const isDrawn = () =>
  [...document.querySelectorAll('.live-example')].every((one) => one.querySelector('bc-trail')) &&
  [...document.querySelectorAll('bc-trail')].every(({ crumbs }) => crumbs?.length) &&
  !!document.querySelector('bc-trail');

async function open(page, path) {
  await page.goto(`${server.origin}/docs/${path}`);
  await eventually(page, isDrawn, true);
}

const overflow = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;

for (const width of [360, 1280])
  for (const value of ['light', 'dark'])
    test(`every page opens cleanly at ${width} px, ${value}, and asks no other host`, async (t) => {
      const page = await newPage(t);
      page.on('request', (request) => {
        if (/^http/.test(request.url()) && !request.url().startsWith(server.origin))
          page.problems.push(request.url());
      });
      await page.setViewport({ width, height: 700 });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      const faults = [];
      for (const path of [...PAGES, ...MANUAL]) {
        await open(page, path);
        // The frame around the manual's text is VitePress's.
        const broken = await axe(page, MANUAL.includes(path) ? '.content-container' : 'html');
        const found = [...broken, ...page.problems.splice(0)];
        if (await page.evaluate(overflow)) found.push('scrolls sideways');
        faults.push(...found.map((fault) => `${path}: ${fault}`));
      }
      assert.deepEqual(faults, []);
    });

test('the front page fits a phone at 200% zoom', async (t) => {
  const page = await newPage(t);
  await page.setViewport({ width: 160, height: 320 });
  await open(page, '');
  assert.equal(await page.evaluate(overflow), 0);
});

test('no link of the site is dead', async (t) => {
  const page = await newPage(t);
  const links = new Set();
  for (const path of [...PAGES, ...MANUAL]) {
    await open(page, path);
    // The examples link to pages of a site that does not exist.
    const hrefs = await page.$$eval('a[href]:not(.frame a, .live a)', (all) =>
      all.map(({ href }) => href),
    );
    for (const href of hrefs) links.add(href);
  }
  const dead = [];
  for (const href of links) {
    const [response, id] = [await fetch(href), decodeURIComponent(new URL(href).hash.slice(1))];
    if (!response.ok || (id && !(await response.text()).includes(`id="${id}"`))) dead.push(href);
  }
  assert.deepEqual([dead, links.size > 100], [[], true]);
});

test('the manual has its own trail, a search, and examples that run after a navigation', async (t) => {
  const page = await newPage(t);
  await page.setViewport({ width: 1280, height: 700 });
  await open(page, 'manual/start/next.html');
  await expectTrail(page, 'Home > Frameworks > Next');
  await page.click('#local-search button');
  await page.locator('#localsearch-input').fill('siblings');
  await page.locator('a.result[href*="icons-and-menus"]').click();
  await expectTrail(page, 'Home > Guides > Add icons and menus');
  await (await page.waitForSelector('#files >>> [part=menu-button]', { visible: true })).click();
  await page.waitForSelector('#files >>> a[part~=menu-item]', { visible: true });
  await Promise.all([page.waitForNavigation(), page.click('.VPNavBarMenu ::-p-text(Shop)')]);
  await expectTrail(page, 'Home');
  assert.deepEqual(page.problems, []);
});

test("the manual's search opens the first steps, and knows other words for things", async (t) => {
  const page = await newPage(t);
  await page.setViewport({ width: 1280, height: 700 });
  await open(page, 'manual/guides/languages.html');
  assert.match(await page.$eval('main', ({ textContent }) => textContent), /Page \{number\}/);
  await page.click('#local-search button');
  for (const [words, path] of [
    ['nuxt', 'start/nuxt'],
    ['nextjs', 'start/next'],
    ['divider', 'guides/style'],
  ]) {
    await page.locator('#localsearch-input').fill(words);
    await eventually(
      page,
      () => document.querySelector('a.result')?.pathname,
      `/docs/manual/${path}.html`,
    );
  }
});

test('on a phone, a link to a heading below the examples lands on that heading', async (t) => {
  const page = await newPage(t);
  await page.setViewport({ width: 360, height: 640 });
  await open(page, 'manual/guides/long-trails.html#leave-crumbs-out');
  await eventually(
    page,
    () => {
      const { top } = document.querySelector('#leave-crumbs-out').getBoundingClientRect();
      return top > 40 && top < 200;
    },
    true,
  );
});

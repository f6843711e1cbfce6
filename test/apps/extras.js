// What one framework has beside the journey.
import assert from 'node:assert/strict';
import { eventually, expectTrail, newPage } from '../e2e/support.js';
import { linksInTrail, warningsOf } from '../frameworks/support.js';
import { chooseSibling, follow, load, servedNames } from './journey.js';

async function nuxt(t, site, base) {
  const trail = 'Home > Teams > Apollo';
  assert.deepEqual(await servedNames(`${site}/teams/42`), [trail, 'Home > Apollo']);
  assert.equal((await servedNames(`${site}/teams/broken`))[0], 'Home > Teams > Broken');
  assert.equal((await servedNames(`${site}/teams/7`))[0], 'Home > Teams');
  const page = await newPage(t);
  await load(page, `${site}/teams/42`);
  await expectTrail(page, trail);
  await chooseSibling(page, 'bc-trail', base);

  // The name that the server has sent goes with its record.
  await load(page, `${site}/projects/42`);
  await page.click('#sign-out');
  await expectTrail(page, 'Home > Projects > 42');
  assert.deepEqual(warningsOf(page), []);
}

async function vueRouter(t, site) {
  const page = await newPage(t);
  await load(page, `${site}/projects`);
  // Apollo's name is asked for first, and comes last.
  await page.evaluate(async () => {
    document.querySelector('#item').click();
    while (!document.querySelector('#other')) await new Promise(requestAnimationFrame);
    document.querySelector('#other').click();
    await new Promise((resolve) => setTimeout(resolve, 400));
  });
  await expectTrail(page, 'Home > Projects > Gemini');

  await load(page, `${site}/projects/broken`);
  await expectTrail(page, 'Home > Projects > Broken');
  assert.match(warningsOf(page).join(), /The database is away/);
  assert.equal(await page.$('bc-trail [aria-busy]'), null);
}

async function next(t, site, base) {
  assert.equal((await servedNames(`${site}/teams/broken`))[0], 'Home > Teams > Broken');
  assert.equal((await servedNames(`${site}/snippets/go`))[0], 'Home > Snippets > Go');

  const page = await newPage(t);
  await load(page, `${site}/projects/42`);
  const shifts = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().length;
  });
  assert.equal(shifts, 0);

  await load(page, `${site}/teams/42`);
  await chooseSibling(page, 'bc-trail', base);

  await load(page, `${site}/blog/2020/gone`);
  await expectTrail(page, 'Home > Not found');

  // An intercepted route has its own address, and so its own trail.
  await load(page, `${site}/photos`);
  await follow(page, '#photo', `${base}/photos/sunset`, 'Home > Photos > Sunset');
  assert.ok(await page.$('dialog'));

  const old = await newPage(t);
  await load(old, `${site}/old/saw`);
  await expectTrail(old, 'Home > Old > Saw');
  if (base) assert.match(warningsOf(old).join(), /Import it from 'bc-trail\/react'/);
  else await eventually(old, linksInTrail, ['/', '/old']);
}

async function vitepress(_, site) {
  assert.deepEqual(await servedNames(`${site}/guide/linux.html`), [
    'Home > Guide > Install > On Linux',
  ]);
}

/** A second outlet is no part of the trail. */
async function angular(t, site) {
  const page = await newPage(t);
  await load(page, `${site}/projects/7(modal:edit/address)`);
  await expectTrail(page, 'Home > Projects > Gemini');
}

export const EXTRAS = { angular, nuxt, 'vue-router': vueRouter, next, vitepress };

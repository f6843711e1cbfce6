// What one framework has beside the journey.
import assert from 'node:assert/strict';
import { eventually, expectTrail, newPage } from '../e2e/support.js';
import { linksInTrail, warningsOf } from '../frameworks/support.js';
import { chooseSibling, follow, getHtml, load, servedNames } from './journey.js';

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

  // The error page keeps its trail until the next page, which loads data, shows.
  await load(page, `${site}/teams/42`);
  await page.evaluate(() => void globalThis.useNuxtApp().$router.push('/projects/9'));
  await expectTrail(page, 'Home > Not found');
  const seen = await page.evaluate(async () => {
    const trails = new Set();
    void globalThis.useNuxtApp().$router.push('/projects/42');
    while (!document.querySelector('#tab')) {
      trails.add(document.querySelector('bc-trail').textContent);
      await new Promise(requestAnimationFrame);
    }
    return [...trails];
  });
  assert.deepEqual(seen, ['HomeNot found']);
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

  // The app cancels `bc-navigate` here.
  await page.evaluate(() => (location.hash = 'stay'));
  await page.click('bc-trail a[href$=projects]');
  assert.match(await page.evaluate(() => location.href), /\/7#stay$/);

  await load(page, `${site}/projects/broken`);
  await expectTrail(page, 'Home > Projects > Broken');
  assert.match(warningsOf(page).join(), /The database is away/);
  assert.equal(await page.$('bc-trail [aria-busy]'), null);
}

/** The page comes before its name, by a click and from the server. */
async function assertStreams(t, site, base) {
  const answer = () => fetch(`${site}/slow/answer`, { method: 'POST' });
  const page = await newPage(t);
  await load(page, `${site}/`);
  await follow(page, '#slow', `${base}/slow/1`, 'Home > Slow > …');
  await page.waitForSelector('#deeper');
  await answer();
  await expectTrail(page, 'Home > Slow > Late');
  await follow(page, '#deeper', `${base}/slow/1/deeper`, 'Home > Slow > Late > Deeper');
  await answer();

  let html = '';
  for await (const text of (await fetch(`${site}/slow/2`)).body.pipeThrough(
    new TextDecoderStream(),
  ))
    if ((html += text).includes('The slow page')) await answer();
  assert.match(html, /The slow page.*<em>Late<\/em>/s);
  assert.equal(html.match(/<script type="application\/ld\+json"/g).length, 1);
  assert.doesNotMatch(html, /<a [^>]*\bto=/);
}

async function next(t, site, base) {
  await assertStreams(t, site, base);
  // A name that is ready with its page stands in its place, for a crawler that runs no script.
  assert.match(await getHtml(`${site}/projects/42`), /<em>Apollo<\/em>.*<main/s);
  assert.equal((await servedNames(`${site}/teams/broken`))[0], 'Home > Teams > Broken');
  assert.equal((await servedNames(`${site}/snippets/go`))[0], 'Home > Snippets > Go');
  assert.ok(
    (await getHtml(`${site}/own`)).includes(
      `Home@${base || '/'},Projects@${base}/projects,Gemini@<`,
    ),
  );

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
  assert.deepEqual(await servedNames(`${site}/api-extra.html`), ['Home > Café’s calls > Extra']);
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

/** A prerendered catch-all vouches for no ancestor, and without the upgrade there is no script. */
async function astro(_, site) {
  const url = `${site}/still/guide/start/`;
  assert.deepEqual(await servedNames(url), ['Home > Still > Guide > Start', 'Home > Start']);
  assert.deepEqual((await getHtml(url)).match(/<script[^>]*>/g), [
    '<script type="application/ld+json">',
  ]);
}

/** A page whose data cannot be loaded is nothing for search engines. */
async function failing(_, site) {
  assert.equal((await servedNames(`${site}/projects/broken`)).length, 1);
}

/** A missing record, and the way from there to one that exists. */
async function reactRouter(t, site) {
  await failing(t, site);
  const page = await newPage(t);
  await load(page, `${site}/projects/7`);
  const seen = await page.evaluate(async () => {
    const pages = new Set();
    const look = () =>
      pages.add(
        `${document.querySelector('bc-crumb:last-of-type').textContent} ${!!document.querySelector('#tab')}`,
      );
    new MutationObserver(look).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    for (const [id, isThere] of [
      [9, false],
      [42, true],
    ]) {
      void globalThis.__reactRouterDataRouter.navigate(`/projects/${id}`);
      while (!!document.querySelector('#tab') !== isThere) await new Promise(requestAnimationFrame);
    }
    return [...pages];
  });
  assert.deepEqual(
    seen.filter((one) => one !== 'Gemini true'),
    ['Not found false', 'Apollo true'],
  );
  assert.doesNotMatch(warningsOf(page).join(), /TypeError/);
}

export const EXTRAS = {
  astro,
  'react-router': reactRouter,
  sveltekit: failing,
  angular,
  nuxt,
  'vue-router': vueRouter,
  next,
  vitepress,
};

// The one journey that every app makes.
import assert from 'node:assert/strict';
import { eventually, expectTrail, jsonLdNames, newPage } from '../e2e/support.js';
import { linksInTrail, warningsOf } from '../frameworks/support.js';
import { elementsOf } from '../support/html.js';

const TAB = '/projects/42/settings/members';
const MEMBERS = 'Home > Projects > Apollo > Settings > Members';

/** Texts of the package's core and its element. Twice among a page's scripts, it was downloaded twice. */
const ONCE_ONLY = [
  'Give it a label or an i18n key',
  "another router's spelling",
  'does not show. Put it',
];

const withoutSlash = (path) => path.replace(/(.)\/(?=\?|$)/, '$1');

export const getHtml = async (url) =>
  (await fetch(url, { headers: { accept: 'text/html' } })).text();

/** Loads a page and waits for the element, which comes after hydration. */
export async function load(page, url) {
  await (url ? page.goto(url) : page.reload());
  await page.waitForFunction(() => document.querySelector('bc-trail')?.shadowRoot);
  // By the page's own record: Puppeteer's may go on counting the requests of the page before.
  await page.evaluate(async () => {
    const count = () => performance.getEntriesByType('resource').length;
    for (let before; before !== count();) {
      before = count();
      await new Promise((resolve) => setTimeout(resolve, 300));
    }
  });
  await page.evaluate(() => (globalThis.sameDocument = true));
}

/** Clicks a link, which must lead to this address and trail without a page load. */
export async function follow(page, selector, address, labels) {
  // A view transition takes the clicks while it runs.
  await eventually(
    page,
    () => document.documentElement.hasAttribute('data-astro-transition'),
    false,
  );
  await page.locator(selector).click();
  await eventually(page, () => [location.pathname + location.search, globalThis.sameDocument], [
    address,
    true,
  ]);
  await expectTrail(page, labels);
}

async function assertLinks(page, expected) {
  const links = await page.evaluate(linksInTrail);
  assert.deepEqual(links.map(withoutSlash), expected);
  for (const link of links)
    assert.equal((await fetch(new URL(link, page.url()))).status, 200, link);
}

/** The labels that a crawler gets, in the trail and in each JSON-LD. */
export async function servedNames(url) {
  const html = await getHtml(url);
  // Next streams a trail with a slow name after its stand-in.
  const crumbs = elementsOf(html.match(/<bc-trail.*?<\/bc-trail>/gs).at(-1)).filter(
    ({ tag }) => tag === 'bc-crumb',
  );
  const lists = [...html.matchAll(/<script[^>]*application\/ld\+json[^>]*>(.*?)<\/script>/gs)].map(
    ([, json]) =>
      JSON.parse(json)
        .itemListElement.map(({ name }) => name)
        .join(' > '),
  );
  return [crumbs.map(({ text }) => text.trim()).join(' > '), ...lists];
}

async function assertServer(site) {
  assert.deepEqual(await servedNames(site + TAB), [MEMBERS, 'Home > Projects > Apollo > Members']);
  // The first of each pair is answered last.
  const ids = [42, 7, 42, 7];
  const answers = await Promise.all(ids.map((id) => servedNames(`${site}/projects/${id}`)));
  const trails = ids.map((id) => `Home > Projects > ${id === 42 ? 'Apollo' : 'Gemini'}`);
  assert.deepEqual(
    answers,
    trails.map((trail) => [trail, trail]),
  );
}

async function assertLoadedOnce(page) {
  const scripts = await page.evaluate(() => {
    const names = performance.getEntriesByType('resource').map(({ name }) => name);
    const addresses = new Set(names.filter((name) => /\.js($|\?)/.test(name)));
    return Promise.all([...addresses].map(async (address) => (await fetch(address)).text()));
  });
  for (const text of ONCE_ONLY)
    assert.ok(scripts.filter((script) => script.includes(text)).length <= 1, text);
  assert.ok(scripts.some((script) => script.includes(ONCE_ONLY[0])));
}

async function assertMissing(page, url, base) {
  await load(page, url);
  await expectTrail(page, 'Home > Not found');
  await assertLinks(page, [base || '/']);
  await eventually(page, jsonLdNames, []);
}

/** Content in the framework's own way, an icon, and a menu whose links stay in the router. */
async function assertCustom(page, site, base) {
  await load(page, `${site}/custom`);
  await eventually(
    page,
    () =>
      [...document.querySelectorAll('#custom b, #custom [data-bc-icon]')].map((one) =>
        one.textContent.trim(),
      ),
    ['📁', 'Projects', 'Here'],
  );
  await chooseSibling(page, 'bc-trail#custom, #custom bc-trail', base);
}

/** The app's own markup, from the hook: on the server, and with a name that comes later. */
async function assertOwnMarkup(page, site, base, app) {
  if (!app.isBrowserOnly)
    assert.match(await getHtml(`${site}/custom`), /id="mine".*?<a [^>]*>\s*(<!--.*?-->)*Home/s);
  await load(page, `${site}/custom`);
  await eventually(page, () => {
    const { children, dataset } = document.querySelector('#mine');
    const crumbs = [...children].map((one) =>
      [one.textContent.trim(), one.pathname?.replace(/(.)\/$/, '$1')].join(' ').trim(),
    );
    return [...crumbs, JSON.parse(dataset.list).itemListElement.at(-1).name];
  }, [`Home ${base || '/'}`, 'Mine', 'Mine']);
}

/** Opens a menu of `siblings`, and follows its one link without a page load. */
export async function chooseSibling(page, selector, base) {
  const trail = await page.$(selector);
  await (await trail.waitForSelector('>>> [part~=menu-button]', { visible: true })).click();
  await trail.waitForSelector('>>> a[part~=menu-item]::-p-text(Gemini)', { visible: true });
  const items = await trail.$$('>>> [part~=menu-item]');
  assert.equal(items.length, 1);
  await items[0].click();
  await eventually(page, () => [location.pathname, globalThis.sameDocument], [
    `${base}/projects/7`,
    true,
  ]);
}

export async function makeJourney(t, origin, base, app, isBuilt = true) {
  const site = origin + base;
  if (!app.isBrowserOnly) await assertServer(site);

  const page = await newPage(t);
  await load(page, `${site}/projects`);
  if (isBuilt) await assertLoadedOnce(page);
  await follow(page, '#filter', `${base}/projects?status=open`, 'Home > Projects');
  await follow(page, '#item', `${base}/projects/42`, 'Home > Projects > Apollo');
  await follow(page, '#tab', base + TAB, MEMBERS);

  await load(page);
  await expectTrail(page, MEMBERS);
  await page.waitForSelector('bc-trail a[href$="open"]');
  await assertLinks(page, [base || '/', `${base}/projects?status=open`, `${base}/projects/42`]);
  await eventually(page, jsonLdNames, ['Home > Projects > Apollo > Members']);

  await page.focus('bc-trail a[href$="/42"]');
  await page.keyboard.press('Enter');
  await expectTrail(page, 'Home > Projects > Apollo');
  // Some routers move the focus to the top after any navigation.
  if (!app.resetsFocus)
    await eventually(page, () => !!document.activeElement.closest('bc-trail'), true);
  await follow(page, '#other', `${base}/projects/7`, 'Home > Projects > Gemini');
  await follow(page, 'bc-trail a[href$="open"]', `${base}/projects?status=open`, 'Home > Projects');
  await eventually(page, jsonLdNames, ['Home > Projects']);
  await assertOwnMarkup(page, site, base, app);
  await assertCustom(page, site, base);
  assert.deepEqual(warningsOf(page), []);

  await assertMissing(page, `${site}/nope/page`, base);
  if (app.knowsMissingRecords)
    await assertMissing(page, `${site}/projects/9/settings/members`, base);
  // Routers log a missing page themselves.
  assert.deepEqual(
    warningsOf(page).filter((text) => /bc-trail:|hydrat|#418/i.test(text)),
    [],
  );
}

/** VitePress has no records, only a sidebar. */
export async function readSidebar(t, origin, base) {
  const page = await newPage(t);
  await load(page, `${origin}${base}/guide/linux.html`);
  await expectTrail(page, 'Home > Guide > Install > On Linux');
  await assertLinks(page, [base || '/', `${base}/guide/install.html`]);
  await eventually(page, jsonLdNames, ['Home > Install > On Linux']);
  await follow(
    page,
    'bc-trail a[href$=".html"]',
    `${base}/guide/install.html`,
    'Home > Guide > Install',
  );
  for (const [path, labels] of [
    ['api/calls/get', 'Home > API > Café’s calls > Get'],
    ['api/unlisted', 'Home > API > Unlisted'],
  ]) {
    await load(page, `${origin}${base}/${path}.html`);
    await expectTrail(page, labels);
  }
  await load(page, `${origin}${base}/about.html`);
  await expectTrail(page, 'Home > About us');
  assert.deepEqual(warningsOf(page), []);
}

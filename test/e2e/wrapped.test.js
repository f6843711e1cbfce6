// One tag around the breadcrumb that a page has, among that page's stylesheets and libraries.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { BOOTSTRAP, OWN_TRAILS } from '../support/own-trails.js';
import {
  clickCollapsed,
  documentOf,
  eventually,
  jsonLdNames,
  openHtml,
  openSite,
  SCRIPT,
} from './support.js';

const LITE = '<script defer src="/dist/bc-trail.lite.min.js"></script>';
const PHONE = { width: 260, height: 500 };
const TURBO = 'node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js';

const styleOf = (file) => `<style>${readFileSync(file, 'utf8')}</style>`;

/** Its own label, then whether the row or the markup shows. */
const state = () => {
  const trail = document.querySelector('bc-trail');
  const ownLinks = [...trail.querySelectorAll('a')].filter((link) => link.checkVisibility());
  const rowLinks = [...trail.shadowRoot.querySelectorAll('a')].filter((link) =>
    link.checkVisibility(),
  );
  return `${trail.crumbs.at(-1).label}: ${[ownLinks.length && 'markup', rowLinks.length && 'row'].filter(Boolean)}`;
};

const longTrail = (label, attributes = '') =>
  `<a href="/" ${attributes}>Home</a> » <a href="/garden">Garden</a> » <a href="/advice">Advice for autumn</a> » <a href="/trees">Fruit trees</a> » ${label}`;

for (const [name, styles] of Object.entries({
  'no stylesheet': '',
  'its own classes': `<style>.breadcrumb{display:flex;gap:1em}.breadcrumbs{padding:9px}.breadcrumbs::before{content:'*'}</style>`,
  Bootstrap: styleOf('../../node_modules/bootstrap/dist/css/bootstrap.min.css'),
  'Bootstrap 3 and base.css': `<link rel="stylesheet" href="/dist/base.css">${styleOf('node_modules/bootstrap3/dist/css/bootstrap.min.css')}`,
}))
  for (const dir of ['ltr', 'rtl'])
    test(`the tag changes no pixel of a trail that fits: ${name}, ${dir}`, async (t) => {
      // A list without a stylesheet has a line for each item, and so does not fit.
      const shapes = OWN_TRAILS.map(({ html }) => html).filter(
        (html) => !/<[ou]l|listitem/.test(html),
      );
      const body = (wrap) =>
        `${styles}<body dir="${dir}">${[...(styles ? [BOOTSTRAP] : []), ...shapes].map((html) => `<div>${wrap(html)}</div>`).join('')}<p>End</p>`;
      const page = await openSite(t, (app) => {
        app.get('/plain', (_, response) => response.send(documentOf(body((html) => html))));
        app.get('/wrapped', (_, response) =>
          response.send(documentOf(LITE + body((html) => `<bc-trail>${html}</bc-trail>`))),
        );
      });
      // Chrome's picture of a whole page is off its place in right-to-left text.
      await page.setViewport({ width: 800, height: 1600 });
      await page.visit('/plain');
      const plain = await page.screenshot();
      await page.visit('/wrapped');
      await eventually(
        page,
        () => [...document.querySelectorAll('bc-trail')].every(({ crumbs }) => crumbs.length > 1),
        true,
      );
      assert.ok(Buffer.from(plain).equals(await page.screenshot()));
    });

/** A phone on a site that loads `library`. `bodyOf` gets the last part of the path, and the number of the request. */
async function siteWith(t, library, bodyOf, head = '') {
  let requests = 0;
  const page = await openSite(t, (app) => {
    app.get('/library.js', (_, response) => response.type('js').send(readFileSync(library)));
    app.use(({ path }, response) =>
      response.send(
        documentOf(
          `${head}<script defer src="/library.js"></script>${LITE}${bodyOf(path.slice(1), ++requests)}`,
        ),
      ),
    );
  });
  await page.setViewport(PHONE);
  await page.visit('/start');
  await page.evaluate(() => (globalThis.sameDocument = true));
  return page;
}

const clickHome = (page) => clickCollapsed(page, '/');
const place = () => [location.pathname, !!globalThis.sameDocument];

test("it follows Turbo's visits, and comes back whole from its cache", async (t) => {
  const page = await siteWith(
    t,
    TURBO,
    (name, request) =>
      `<bc-trail>${name ? longTrail(`Visit ${request}`) : '<a href="/start">Start</a> » Short'}</bc-trail>`,
  );
  await eventually(page, state, 'Visit 1: row');
  await clickHome(page);
  await eventually(page, state, 'Short: markup');
  await eventually(page, () => document.documentElement.hasAttribute('aria-busy'), false);
  await page.evaluate(() => history.back());
  await eventually(page, state, 'Visit 1: row');
  await page.setViewport({ width: 900, height: 500 });
  await eventually(page, state, 'Visit 1: markup');
  assert.deepEqual(await page.evaluate(place), ['/start', true]);
  assert.deepEqual(page.problems, []);
});

test("a click in the row goes to the Turbo frame that the page's link names", async (t) => {
  const page = await siteWith(
    t,
    TURBO,
    (name) =>
      `<turbo-frame id="main"><bc-trail>${longTrail(name || 'Framed', 'data-turbo-frame="main"')}</bc-trail></turbo-frame>`,
  );
  await clickHome(page);
  await eventually(page, state, 'Framed: row');
  assert.deepEqual(await page.evaluate(place), ['/start', true]);
});

test("it follows Turbo's morphing, and stays a landmark", async (t) => {
  const page = await siteWith(
    t,
    TURBO,
    (_, request) =>
      `<bc-trail>${request === 3 ? '<a href="/">Home</a> » Short' : longTrail(`Visit ${request}`)}</bc-trail>`,
    '<meta name="turbo-refresh-method" content="morph">',
  );
  await page.$eval('bc-trail', (trail) => (trail.isFirst = true));
  for (const expected of ['Visit 2: row', 'Short: markup', 'Visit 4: row']) {
    await page.evaluate(() => globalThis.Turbo.visit(location.href, { action: 'replace' }));
    await eventually(page, state, expected);
    await eventually(
      page,
      () => document.querySelector('bc-trail[role=navigation][aria-label]')?.isFirst,
      true,
    );
  }
  assert.deepEqual(page.problems, []);
});

for (const name of ['htmx2', 'htmx.org'])
  test(`${name} gets a click in the row, and swaps the markup`, async (t) => {
    const page = await siteWith(t, `node_modules/${name}/dist/htmx.js`, (path) =>
      path === 'start'
        ? `<bc-trail>${longTrail('Apples', 'hx-get="/part" hx-target="bc-trail" hx-select="#part"')}</bc-trail>`
        : '<div id="part"><a href="/">Home</a> » Swapped</div>',
    );
    await clickHome(page);
    await eventually(page, state, 'Swapped: markup');
    assert.deepEqual([await page.evaluate(place), page.problems], [['/start', true], []]);
  });

test("it follows Alpine's loop, and passes clicks to its handlers", async (t) => {
  const page = await siteWith(
    t,
    'node_modules/alpinejs/dist/cdn.js',
    () =>
      `<div x-data="{ names: ['Home', 'Garden', 'Advice for autumn', 'Fruit trees'], title: 'Apples' }"><bc-trail><div>
      <template x-for="(name, i) in names"><span><a :href="i ? '/' + i : '/'" x-text="name" @click.prevent="names = ['Home']; title = 'Short'"></a> › </span></template>
      <b x-text="title"></b>
    </div></bc-trail></div>`,
  );
  await eventually(page, state, 'Apples: row');
  await clickHome(page);
  await eventually(page, state, 'Short: markup');
  assert.deepEqual([await page.evaluate(place), page.problems], [['/start', true], []]);
});

test('it needs only its nonce, under a digested file name', async (t) => {
  const page = await openSite(t, (app) => {
    app.get('/assets/bc-trail-4f2a9c.js', (_, response) =>
      response.type('js').send(readFileSync('node_modules/bc-trail/dist/bc-trail.min.js')),
    );
    app.use((_, response) =>
      response
        .set(
          'content-security-policy',
          "default-src 'none'; img-src 'self'; script-src 'nonce-abc'; style-src 'nonce-abc'",
        )
        .send(
          documentOf(
            `<script defer nonce="abc" src="/assets/bc-trail-4f2a9c.js"></script><bc-trail structured-data keep-query>${longTrail('Apples')}</bc-trail>`,
          ),
        ),
    );
  });
  await page.setViewport(PHONE);
  await page.visit('/apples');
  await eventually(page, state, 'Apples: row');
  await eventually(page, jsonLdNames, ['Home > Garden > Advice for autumn > Fruit trees > Apples']);
  assert.deepEqual(page.problems, []);
});

for (const [name, width] of Object.entries({ markup: 900, row: 260 }))
  test(`keep-query leads back to a filtered list from the ${name}`, async (t) => {
    const page = await openHtml(t, '', (app) => {
      const send = (html) => (_, response) =>
        response.send(documentOf(`${SCRIPT}<bc-trail keep-query>${html}</bc-trail>`));
      app.get('/trees', send('<a href="/">Home</a> » Fruit trees'));
      app.get('/trees/7', send(longTrail('Apples')));
    });
    await page.setViewport({ width, height: 500 });
    await page.visit('/trees?kind=apple');
    await page.visit('/trees/7');
    await eventually(page, state, `Apples: ${name}`);
    await page.click(`bc-trail ${name === 'row' ? '>>>' : ''} a[href^="/trees"]`);
    await eventually(page, () => location.pathname + location.search, '/trees?kind=apple');
  });

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { deferred } from '../support/trails.js';
import { documentOf, eventually, expectTrail, jsonLdNames, openHtml, SCRIPT } from './support.js';

const USUAL = 'Home > Tools > Saw';
const REMEMBERED = 'Home > Reviews > Saw';

const BODY = `${SCRIPT}<bc-trail auto structured-data></bc-trail><bc-trail id="other" auto></bc-trail>
  <a id="reviews" href="/reviews?page=2" data-bc-keep-trail>Reviews</a> <a id="keep" href="/tools/saw" data-bc-keep-trail>Saw</a>
  <a id="plain" href="/tools/saw">Saw</a> <a id="home" href="/">Home</a> <a id="fragment" href="#details">Details</a>`;

const ROUTER = `<script>
  addEventListener('click', (event) => {
    if (!event.target.href || event.target.hash) return;
    event.preventDefault();
    history.pushState(null, '', event.target.href);
    for (const trail of document.querySelectorAll('bc-trail')) trail.refresh();
  });
</script>`;
const NO_NAVIGATION_API = '<script>navigation = undefined</script>';

async function follow(page, id, expected) {
  await page.click(`#${id}`);
  await expectTrail(page, expected);
}

async function travel(page, delta, expected) {
  await page.evaluate((steps) => history.go(steps), delta);
  await expectTrail(page, expected);
}

for (const [name, prefix] of Object.entries({
  'full page loads': '',
  'an SPA': ROUTER,
  'full page loads without the Navigation API': NO_NAVIGATION_API,
  'an SPA without the Navigation API': NO_NAVIGATION_API + ROUTER,
})) {
  test(`a marked link keeps the way, with ${name}`, async (t) => {
    const page = await openHtml(t, prefix + BODY);
    await follow(page, 'plain', USUAL);
    assert.equal(await page.evaluate(() => sessionStorage.length), 0);

    await page.visit('/reviews?page=2');
    await follow(page, 'keep', REMEMBERED);
    assert.equal(page.url(), `${page.origin}/tools/saw`);
    await eventually(page, jsonLdNames, [USUAL]);
    assert.equal(
      await page.$eval('bc-trail', ({ parent }) => parent.href),
      `${page.origin}/reviews?page=2`,
    );
    assert.equal(await page.$eval('#other', ({ parent }) => parent.label), 'Tools');

    await page.reload();
    await expectTrail(page, REMEMBERED);
    await travel(page, -1, 'Home > Reviews');
    await travel(page, 1, REMEMBERED);
    await follow(page, 'fragment', REMEMBERED);
    await follow(page, 'reviews', 'Home > Reviews');
    await follow(page, 'plain', USUAL);
    if (!prefix.includes(NO_NAVIGATION_API)) await travel(page, -2, REMEMBERED);

    await follow(page, 'home', 'Home');
    await page.visit('/reviews');
    await follow(page, 'keep', REMEMBERED);
    await follow(page, 'home', 'Home');
    await page.visit('/tools/saw');
    await expectTrail(page, USUAL);
    assert.deepEqual(page.problems, []);
  });
}

test('a way holds when a redirect spells the page otherwise, and a return in any spelling shortens it', async (t) => {
  const body = BODY.replace(
    'id="keep" href="/tools/saw"',
    'id="keep" href="/tools/saw/index.html"',
  ).replace('/reviews?page=2', '/reviews/;id=1');
  const page = await openHtml(t, body, (app) =>
    app.get('/tools/saw/index.html', (_, response) => response.redirect('/tools/saw/')),
  );
  await page.visit('/reviews');
  await follow(page, 'keep', REMEMBERED);
  assert.equal(page.url(), `${page.origin}/tools/saw/`);
  await follow(page, 'reviews', 'Home > Reviews');
});

test('a way holds between routes that start with #!', async (t) => {
  const page = await openHtml(
    t,
    `${SCRIPT}<bc-trail auto routing="hash"></bc-trail><a id="reviews" href="#!/reviews">Reviews</a>
    <a id="keep" href="#!/tools/saw" data-bc-keep-trail>Saw</a>`,
  );
  await follow(page, 'reviews', 'Home > Reviews');
  await follow(page, 'keep', REMEMBERED);
});

/** Reloads /tools/saw with `stored` in its storage. */
async function reloadWith(page, stored) {
  await page.visit('/tools/saw');
  await page.evaluate((text) => sessionStorage.setItem('bc-trail', text), stored);
  await page.reload();
}

test('storage in format version 1 opens, and anything else gives the usual trail', async (t) => {
  const page = await openHtml(t, NO_NAVIGATION_API + BODY);
  const id = ` ${page.origin}/tools/saw`;
  const way = [
    { label: 'Home', href: `${page.origin}/` },
    { label: 'Reviews', key: 'reviews', i18n: 'reviews', href: `${page.origin}/reviews` },
  ];
  await reloadWith(page, JSON.stringify({ version: 1, ways: [[id, way]] }));
  await expectTrail(page, REMEMBERED);

  const corrupt = [
    { version: 2, ways: [[id, way]] },
    { version: 1 },
    { version: 1, ways: [[id, [7]]] },
    { version: 1, ways: [[7, way]] },
    null,
  ];
  for (const stored of ['{', ...corrupt.map((value) => JSON.stringify(value))]) {
    await reloadWith(page, stored);
    await expectTrail(page, USUAL);
  }
  assert.deepEqual(page.problems, []);
});

test('blocked storage gives the usual trail', async (t) => {
  const block =
    "<script>Object.defineProperty(window, 'sessionStorage', { get() { throw new DOMException('', 'SecurityError'); } })</script>";
  const page = await openHtml(t, block + BODY);
  await page.visit('/reviews');
  await follow(page, 'keep', USUAL);
  assert.deepEqual(page.problems, []);
});

test('what is stored stays bounded, and the root stays first', async (t) => {
  const page = await openHtml(t, ROUTER + BODY);
  const { ways } = await page.$eval('#keep', async (link) => {
    for (let i = 0; i < 60; i++) {
      link.href = `/${i}`;
      link.click();
      await document.querySelector('bc-trail').updateComplete;
    }
    return JSON.parse(sessionStorage.getItem('bc-trail'));
  });
  const [, way] = ways.at(-1);
  assert.deepEqual(
    [ways.length, way.length, way[0].label, way.at(-1).label],
    [20, 20, 'Home', '58'],
  );
});

test('going up by a crumb keeps the way', async (t) => {
  const page = await openHtml(
    t,
    `${BODY} <a id="edit" href="/tools/saw/edit" data-bc-keep-trail>Edit</a>`,
  );
  await page.visit('/reviews');
  await follow(page, 'keep', REMEMBERED);
  await follow(page, 'edit', `${REMEMBERED} > Edit`);
  await page.click('bc-trail >>> a[part][href$="/saw"]');
  await expectTrail(page, REMEMBERED);
});

test('a disabled ancestor stays text in a remembered trail, and the page that was left becomes a link', async (t) => {
  const reviews = `${SCRIPT}<bc-trail><bc-crumb href="/">Home</bc-crumb><bc-crumb href="/admin" disabled>Admin</bc-crumb>
    <bc-crumb disabled>Reviews</bc-crumb></bc-trail><a id="keep" href="/tools/saw" data-bc-keep-trail>Saw</a>`;
  const page = await openHtml(t, BODY, (app) =>
    app.get('/reviews', (_, response) => response.send(documentOf(reviews))),
  );
  await page.visit('/reviews');
  await follow(page, 'keep', 'Home > Admin > Reviews > Saw');
  const links = await page.$eval('bc-trail', ({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('a')].map((link) => link.pathname),
  );
  assert.deepEqual(links, ['/', '/reviews']);
});

test('a remembered trail drops a token', async (t) => {
  const page = await openHtml(t, BODY);
  await page.visit('/reviews?page=2&token=abc');
  await follow(page, 'keep', REMEMBERED);
  assert.equal(
    await page.$eval('bc-trail', ({ parent }) => parent.href),
    `${page.origin}/reviews?page=2`,
  );
  assert.doesNotMatch(await page.evaluate(() => Object.values(sessionStorage).join()), /abc/);
});

test('a marked link keeps the way to a page that the browser has prerendered', async (t) => {
  const rules =
    '<script type="speculationrules">{ "prerender": [{ "urls": ["/tools/saw"] }] }</script>';
  // Puppeteer may lose a page when it is activated, so the page tells the server what it shows.
  const reporter = `<script>
    const labels = () => document.querySelector('bc-trail').crumbs.map(({ label }) => label).join(' > ');
    if (document.prerendering) {
      fetch('/ready');
      document.onprerenderingchange = () =>
        setInterval(() => fetch('/shown?labels=' + encodeURIComponent(labels())), 100);
    }
  </script>`;
  const { promise: ready, resolve } = deferred();
  let shown;
  const page = await openHtml(t, BODY + reporter, (app) => {
    app.get('/ready', (_, response) => (response.end(), resolve()));
    app.get('/shown', ({ query }, response) => ((shown = query.labels), response.end()));
    app.get('/reviews', (_, response) => response.send(documentOf(BODY + rules)));
  });
  await page.visit('/reviews');
  await Promise.race([ready, sleep(30_000, undefined, { ref: false })]);
  await expectTrail(page, 'Home > Reviews');
  await page.$eval('#keep', (link) => void setTimeout(() => link.click(), 500));
  for (let tries = 0; tries < 300 && shown !== REMEMBERED; tries++) await sleep(100);
  assert.equal(shown, REMEMBERED);
});

test('crumbs with an order keep their place in a remembered trail', async (t) => {
  const page = await openHtml(
    t,
    `${SCRIPT}<bc-trail></bc-trail><a href="/projects/9" data-bc-keep-trail>9</a><script>
      const names = location.pathname.split('/');
      document.querySelector('bc-trail').items = names.map((name, order) =>
        ({ label: name || 'Home', href: names.slice(0, order + 1).join('/') || '/', order: order + 1 }));
    </script>`,
  );
  await page.visit('/projects/3/issues');
  await page.click('[data-bc-keep-trail]');
  await expectTrail(page, 'Home > projects > 3 > issues > 9');
});

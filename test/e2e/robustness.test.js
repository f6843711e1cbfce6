import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../support/bundle.js';
import {
  documentOf,
  eventually,
  expectTrail,
  jsonLdNames,
  openHtml,
  openSite,
  SCRIPT,
  shownInTrail,
} from './support.js';

for (const policies of ['', 'trusted-types lit-html']) {
  test(`everything works under a strict CSP with Trusted Types ${policies}`, async (t) => {
    const page = await openSite(t, (app) => {
      app.get('/map.json', (_, response) =>
        response.json({ saw: { path: '/tools/saw', label: 'Folding saw' } }),
      );
      app.use((_, response) =>
        response
          .set(
            'content-security-policy',
            `default-src 'self'; require-trusted-types-for 'script'; ${policies}`,
          )
          .send(
            documentOf(`${SCRIPT}<bc-trail auto src="/map.json" structured-data page-title max-length="11">
            <bc-crumb><a href="/tools/saw?again" data-bc-keep-trail>A long first link</a></bc-crumb><b slot="separator">/</b></bc-trail>`),
          ),
      );
    });
    await page.setViewport({ width: 200, height: 400 });
    await page.visit('/tools/saw');
    await eventually(page, jsonLdNames, ['A long first link > Home > Tools > Folding saw']);
    await (await shownInTrail(page, 'button')).click();
    await eventually(
      page,
      () =>
        document.querySelector('bc-trail').shadowRoot.querySelector(':popover-open').children
          .length,
      2,
    );
    assert.equal(await page.$eval('bc-trail >>> nav', ({ style }) => style.length > 0), true);
    await page.$eval('bc-trail', (trail) => void trail.add(document.createTextNode('Node')));
    await eventually(page, () => document.title, 'Node');
    assert.deepEqual(page.problems, []);
  });
}

test('it works beside a second copy of Lit, and takes its templates', async (t) => {
  const code = await bundle(
    "import { html } from 'lit'; document.querySelector('bc-trail').add(html`<b>${'Other Lit'}</b>`)",
    process.cwd(),
  );
  const page = await openHtml(
    t,
    `${SCRIPT}<bc-trail auto></bc-trail><script type="module">${code}</script>`,
  );
  await expectTrail(page, 'Home > Other Lit');
  assert.deepEqual(
    [await page.evaluate(() => globalThis.litHtmlVersions.length), page.problems],
    [2, []],
  );
});

async function collectGarbage(page) {
  const session = await page.createCDPSession();
  for (let i = 0; i < 3; i++) {
    await page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
    );
    await session.send('HeapProfiler.collectGarbage');
  }
  return page.metrics();
}

test('removed trails are collected while their stack lives', async (t) => {
  const page = await openHtml(t, `${SCRIPT}<main style="width:150px"></main>`);
  await page.evaluate(async () => {
    const stack = (globalThis.stack = new globalThis.BcTrail.CrumbStack().extend());
    stack.add(document.createTextNode('A node'));
    stack.add(() => new Promise(() => {}));
    const main = document.querySelector('main');
    main.innerHTML =
      '<bc-trail auto structured-data page-title><bc-crumb><a href="/a">A long label</a></bc-crumb></bc-trail>'.repeat(
        30,
      );
    globalThis.trails = [...main.children].map(
      (trail) => new WeakRef(Object.assign(trail, { stack })),
    );
    await new Promise((resolve) => setTimeout(resolve, 200));
    main.replaceChildren();
  });
  await collectGarbage(page);
  const alive = await page.evaluate(() =>
    globalThis.trails.flatMap((trail, i) => (trail.deref() ? [i] : [])),
  );
  assert.deepEqual(alive, []);
});

test('10,000 navigations leave the heap and the listeners flat', async (t) => {
  const page = await openHtml(
    t,
    `${SCRIPT}<bc-trail structured-data style="width:150px"></bc-trail>`,
  );
  await page.$eval('bc-trail', (trail) => {
    trail.sitemap = globalThis.BcTrail.defineSitemap({
      root: { label: 'Home', href: '/' },
      item: { path: '/:id', load: async ({ params }) => params.id, crumb: (label) => ({ label }) },
    });
    globalThis.lasting = new AbortController();
  });
  // The browser takes milliseconds over each new address, and Puppeteer gives up on a long call.
  const BATCH = 100;
  const navigate = async (count) => {
    for (let first = 0; first < count; first += BATCH)
      await page.evaluate(
        async (from, to) => {
          const trail = document.querySelector('bc-trail');
          for (let i = from; i < to; i++) {
            history.replaceState(null, '', `/${i}`);
            trail.set([{ label: async () => 'Last', signal: globalThis.lasting.signal }]);
            await trail.updateComplete;
          }
          await new Promise(requestAnimationFrame);
        },
        first,
        first + BATCH,
      );
    await expectTrail(page, `Home > ${count - 1} > Last`);
    return collectGarbage(page);
  };
  const before = await navigate(2000);
  const after = await navigate(10_000);
  t.diagnostic(`The heap grew by ${after.JSHeapUsedSize - before.JSHeapUsedSize} bytes.`);
  assert.ok(after.JSHeapUsedSize - before.JSHeapUsedSize < 200_000);
  assert.deepEqual([after.JSEventListeners, after.Nodes], [before.JSEventListeners, before.Nodes]);
});

test('a sitemap that stalls is reported, and refresh() fetches it again at once', async (t) => {
  let stalls = 2;
  const page = await openHtml(t, `${SCRIPT}<bc-trail url="/a"></bc-trail>`, (app) =>
    app.get('/map.json', (_, response) =>
      stalls-- > 0
        ? response.type('json').write('{')
        : response.json({ a: { label: 'A', href: '/a' } }),
    ),
  );
  const report = await page.$eval('bc-trail', (trail) => {
    trail.src = '/map.json';
    return new Promise((resolve) =>
      trail.addEventListener('bc-error', ({ detail }) => resolve(detail.error.message)),
    );
  });
  assert.match(report, /map.json\. The server sent nothing for 10 seconds/);
  const refresh = () => page.$eval('bc-trail', (trail) => trail.refresh());
  await Promise.all([page.waitForResponse(`${page.origin}/map.json`), refresh()]);
  await refresh();
  await expectTrail(page, 'A');
});

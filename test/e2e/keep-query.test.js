import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { renderTrail } from 'bc-trail/server';
import { eventually, openHtml, SCRIPT } from './support.js';

const OWN = renderTrail(
  [{ label: 'Home', href: '/' }, { label: 'List', href: '/list/' }, { label: 'Item' }],
  { keepQuery: true, structuredData: true, url: 'https://site.test/' },
).replace(/<script.*script>/, '');
const KINDS = { made: '<bc-trail auto keep-query structured-data></bc-trail>', own: OWN };

const fetchedScripts = () =>
  performance
    .getEntriesByType('resource')
    .flatMap(({ name }) => /[^/]+\.js$/.exec(name)?.[0] ?? []);

const queryOfList = () => {
  const trail = document.querySelector('bc-trail');
  return [...trail.querySelectorAll('a'), ...trail.shadowRoot.querySelectorAll('a')].find(
    ({ pathname }) => pathname.startsWith('/list'),
  ).search;
};

const WAYS = {
  'page loads': (page, path) => page.visit(path),
  'a router': (page, path) =>
    page.$eval(
      'bc-trail',
      (trail, to) => (history.pushState(null, '', to), trail.updateComplete),
      path,
    ),
};

for (const [kind, body] of Object.entries(KINDS)) {
  for (const [way, go] of Object.entries(WAYS)) {
    test(`${kind} links keep a filter across ${way}, until it is cleared`, async (t) => {
      const page = await openHtml(t, SCRIPT + body);
      for (const query of ['?a=1&b=%3C', '?a=2', '']) {
        await go(page, `/list${query}#top`);
        await go(page, '/list/7');
        await eventually(page, queryOfList, query);
        assert.doesNotMatch(await page.$eval('[data-bc-trail]', ({ text }) => text), /\?/);
      }
      assert.deepEqual(page.problems, []);
    });
  }
}

test('nothing is fetched or stored without it, and what is stored has a version and a bound', async (t) => {
  const page = await openHtml(t, `${SCRIPT}<bc-trail auto></bc-trail>`);
  await page.visit('/list?a=1');
  assert.equal(await page.evaluate(() => sessionStorage.length), 0);
  assert.deepEqual(await page.evaluate(fetchedScripts), ['bc-trail.min.js']);
  await page.$eval('bc-trail', (trail) => (trail.keepQuery = true));
  await eventually(page, () => sessionStorage.length, 1);
  const { version, addresses } = await page.$eval('bc-trail', async (trail) => {
    for (let i = 0; i <= 60; i++) {
      history.pushState(null, '', `/${i}?a=${i < 60 ? i : 'x'.repeat(3000)}`);
      await trail.updateComplete;
    }
    return JSON.parse(sessionStorage.getItem('bc-trail-queries'));
  });
  assert.deepEqual(
    [version, addresses.length, addresses.at(-1)],
    [1, 50, `${page.origin}/59?a=59`],
  );
});

test('with storage that is corrupt or refused, the links are the plain ones', async (t) => {
  const page = await openHtml(t, SCRIPT + KINDS.made);
  const addresses = [`${page.origin}/list?a=1`];
  for (const [stored, query] of [
    [{ version: 1, addresses }, '?a=1'],
    [{ version: 2, addresses }, ''],
    [{ version: 1, addresses: [7, null, {}] }, ''],
    ['{', ''],
  ]) {
    await page.evaluate(
      (text) => sessionStorage.setItem('bc-trail-queries', text),
      stored === '{' ? stored : JSON.stringify(stored),
    );
    await page.visit('/list/7');
    await eventually(page, queryOfList, query);
  }
  await page.evaluateOnNewDocument(() =>
    Object.defineProperty(window, 'sessionStorage', {
      get: () => {
        throw new DOMException('', 'SecurityError');
      },
    }),
  );
  await page.visit('/list?a=1');
  await page.visit('/list/7');
  await eventually(page, queryOfList, '');
  assert.deepEqual(page.problems, []);
});

const FULL_SCRIPT = readFileSync('node_modules/bc-trail/dist/bc-trail.min.js', 'utf8');
const scriptsOf = (...names) =>
  names.map((name) => `<script src="/dist/${name}"></script>`).join('');

for (const [name, scripts] of Object.entries({
  'the full script inlined': `<script>${FULL_SCRIPT}</script>`,
  'the full script as a module': SCRIPT.replace('src', 'type="module" src'),
  'its own script beside the full one': scriptsOf('bc-trail.min.js', 'bc-trail.keep-query.min.js'),
  'its own script beside lite': scriptsOf('bc-trail.lite.min.js', 'bc-trail.keep-query.min.js'),
})) {
  test(`a filter is kept with ${name}`, async (t) => {
    const page = await openHtml(t, scripts + OWN.replace(' structured-data=""', ''));
    await page.visit('/list?a=1');
    await page.visit('/list/7');
    await eventually(page, queryOfList, '?a=1');
    assert.deepEqual(page.problems, []);
  });
}

const stored = () => Object.values(sessionStorage).join();

test('credentials and tracking are never stored, and ordinary filters are', async (t) => {
  const page = await openHtml(t, SCRIPT + KINDS.made);
  const secrets = [
    'token',
    'access_token',
    'X-Amz-Signature',
    '_wpnonce',
    'apiKey',
    'utm_source',
    'fbclid',
    'PHPSESSID',
  ];
  const CASES = {
    [`?status=open&${secrets.map((name) => `${name}=abc`).join('&')}`]: '?status=open',
    '?code=abc&state=abc&sort=-name': '?sort=-name',
    '?next=%2Fa%3Ftoken%3Dabc&t=eyJabc.eyJ.x': '',
    '?state=open&author=a%20b&keyword=saw&design=1':
      '?state=open&author=a%20b&keyword=saw&design=1',
  };
  for (const [query, kept] of Object.entries(CASES)) {
    await page.visit(`/list${query}`);
    await page.visit('/list/7');
    await eventually(page, queryOfList, kept);
    assert.doesNotMatch(await page.evaluate(stored), /abc/);
  }
});

test('keep-params names the only parameters that are kept', async (t) => {
  const page = await openHtml(
    t,
    `${SCRIPT}<bc-trail auto keep-query keep-params="status tags key"></bc-trail>`,
  );
  await page.visit('/list?page=2&status=open&tags[]=a&key=C');
  await page.visit('/list/7');
  await eventually(page, queryOfList, '?status=open&tags[]=a&key=C');
});

test('a token that is stored already is neither sent again nor kept', async (t) => {
  const page = await openHtml(t, SCRIPT + KINDS.made);
  await page.evaluate(() => {
    const list = `${location.origin}/list?status=open&token=abc`;
    const way = [
      `next ${location.origin}/tools/saw`,
      [{ label: 'List', href: `${list}#id_token=abc` }],
    ];
    sessionStorage['bc-trail-queries'] = JSON.stringify({ version: 1, addresses: [list] });
    sessionStorage['bc-trail'] = JSON.stringify({ version: 1, ways: [way] });
  });
  for (const path of ['/tools/saw', '/list/7']) {
    await page.visit(path);
    await eventually(page, queryOfList, '?status=open');
    assert.doesNotMatch(await page.evaluate(stored), /abc/);
  }
});

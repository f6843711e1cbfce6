import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { renderTrail } from 'bc-trail/server';
import { bundle } from '../support/bundle.js';
import { serve } from '../support/serve.js';
import { documentOf, eventually, expectTrail, openHtml, SCRIPT } from './support.js';

const ownTrail = (...more) =>
  renderTrail([{ label: 'Home', href: '/' }, { label: 'List', href: '/list/' }, ...more], {
    keepQuery: true,
    linkCurrent: true,
  });
const KINDS = {
  made: '<bc-trail auto keep-query structured-data></bc-trail>',
  own: ownTrail()
    .replace('<bc-trail', '$& structured-data')
    .replace('</bc-trail>', '<bc-crumb only="/list/:id">Item</bc-crumb>$&'),
};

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
    const page = await openHtml(t, scripts + ownTrail({ label: 'Item' }), (app) =>
      app.get('/list', (_, response) => response.send(documentOf(scripts + ownTrail()))),
    );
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

const RANDOM = 'k3J9xQ7mZp2LwV8rT5yB';

/** Goes on as a link on the page would. */
const follow = (page, path) =>
  Promise.all([page.waitForNavigation(), page.evaluate((to) => location.assign(to), path)]);

async function expectKept(page, query) {
  await follow(page, '/list/7');
  await eventually(page, queryOfList, query);
}

test('a secret or an action is dropped, also if a page of the site has set it', async (t) => {
  const page = await openHtml(t, SCRIPT + KINDS.made);
  const names = [
    'oobCode',
    'token_hash',
    'user[password_confirmation]',
    'new_password1',
    'secret_key',
    'accesskey',
    'reset_code',
    'add-to-cart',
  ];
  const others = ['next=%2Fa%3Fapi_key%3Dabc', `code=abc${RANDOM}`, 'action=delete_abc'];
  for (const pair of [...names.map((name) => `${name}=abc`), ...others]) {
    await follow(page, `/list;jsessionid=abc?sort=name&${pair}`);
    await expectKept(page, '?sort=name');
    assert.doesNotMatch(await page.evaluate(stored), /abc/);
  }
});

for (const [way, go] of Object.entries({ 'page loads': follow, 'a router': WAYS['a router'] }))
  test(`with ${way}, a doubtful or random value is kept only if it was set within the site`, async (t) => {
    const page = await openHtml(t, SCRIPT + KINDS.made);
    const query = `?pageToken=${RANDOM}&pk__in=1,2&auth_type=sso&session=2024&ticket=123&code=DE`;
    await go(page, `/list${query}`);
    await go(page, `/list${query}&page=2`);
    await expectKept(page, `${query}&page=2`);

    const ordinary = 'tag=garden-tools-2024&from=2024-01-15T10:00:00Z';
    await page.visit(`/list?t=${RANDOM}&code=abc&${ordinary}`);
    await go(page, `/list?t=${RANDOM}&code=abc&${ordinary}&page=2`);
    await expectKept(page, `?${ordinary}&page=2`);
  });

/** A sign-in service on another origin, whose page leads back. */
const viaService = (headers) => async (page, t) => {
  const service = await serve((app) =>
    app.use((_, response) => response.set(headers).send('Sign in')),
  );
  t.after(service.close);
  await follow(page, service.origin);
  await follow(page, `${page.origin}/list/7`);
};

for (const [how, signIn] of Object.entries({
  'a password is typed': (page) => page.type('[type=password]', 'x'),
  'the visitor comes back from another site': viaService({}),
  'that site hides itself': viaService({ 'Referrer-Policy': 'no-referrer' }),
  'the page for signing in has no script': async (page) => {
    await follow(page, '/users/sign_in');
    await follow(page, '/list/7');
  },
  'the app calls what the manual says': (page) =>
    page.$eval('bc-trail', (trail) => {
      sessionStorage.removeItem('bc-trail-queries');
      sessionStorage.removeItem('bc-trail');
      trail.refresh();
    }),
}))
  test(`queries and remembered trails end when ${how}`, async (t) => {
    const body = `${SCRIPT}${KINDS.made}<a id="keep" href="/list/7" data-bc-keep-trail>7</a><input type="password">`;
    const page = await openHtml(t, body, (app) =>
      app.get('/users/sign_in', (_, response) => response.send('Sign in')),
    );
    await follow(page, '/list?q=Jane');
    await follow(page, '/Jane');
    await Promise.all([page.waitForNavigation(), page.click('#keep')]);
    await expectTrail(page, 'Home > Jane > 7');
    await signIn(page, t);
    await expectTrail(page, 'Home > List > 7');
    await eventually(page, queryOfList, '');
    assert.doesNotMatch(await page.evaluate(stored), /Jane/);
  });

/** A site whose trail on each page is what `crumbsAt` gives for the request. */
const siteWith = (t, crumbsAt, optionsAt = () => ({})) =>
  openHtml(t, '', (app) =>
    app.all('/list{/*rest}', (request, response) =>
      response.send(
        `<!doctype html>${SCRIPT}${renderTrail(crumbsAt(request), { keepQuery: true, ...optionsAt(request) })}<form method="post" action="/list"><button>`,
      ),
    ),
  );
const crumbsAt = ({ path, method }, href = '/list') => [
  { label: 'List', href },
  (path !== '/list' || method === 'POST') && { label: 'Item' },
];

test("an item's keep-params, and a form that is shown again at the list's address, leave the list's query alone", async (t) => {
  const page = await siteWith(t, crumbsAt, ({ path }) => ({
    keepParams: path === '/list' ? 'status' : 'tab',
  }));
  await follow(page, '/list?status=open');
  await expectKept(page, '?status=open');
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  await eventually(page, queryOfList, '?status=open');
  await expectKept(page, '?status=open');
});

test("a kept query is used if it includes the link's own", async (t) => {
  for (const keepParams of [undefined, 'status']) {
    const page = await siteWith(
      t,
      (request) => crumbsAt(request, '/list?locale=de'),
      () => ({ keepParams }),
    );
    await follow(page, '/list?status=open&locale=de');
    await expectKept(page, '?locale=de&status=open');
    await page.$eval('bc-trail', (trail) => (trail.refresh(), trail.updateComplete));
    await eventually(page, queryOfList, '?locale=de&status=open');
    await follow(page, '/list?locale=fr&sort=name');
    await expectKept(page, '?locale=de');
  }
});

test('with the storage full, no older filter comes back', async (t) => {
  const page = await openHtml(t, SCRIPT + KINDS.made);
  await follow(page, '/list?a=1');
  await page.evaluate(() => {
    for (let size = 2 ** 23, i = 0; size >= 1; i++)
      try {
        sessionStorage[i] = 'x'.repeat(size);
      } catch {
        size /= 2;
      }
  });
  await follow(page, `/list?a=${'newer+'.repeat(20)}`);
  await expectKept(page, '');
});

test('the order of the imports makes no difference', async (t) => {
  const results = [];
  for (const order of [
    ['keep-query', 'remember'],
    ['remember', 'keep-query'],
  ]) {
    const code = await bundle(
      `import 'bc-trail'; ${order.map((name) => `import 'bc-trail/${name}';`).join('')}`,
      process.cwd(),
    );
    const body = `<script type="module" src="/app.js"></script>${KINDS.made}<a id="keep" href="/tools/saw" data-bc-keep-trail>Saw</a>`;
    const page = await openHtml(t, body, (app) =>
      app.get('/app.js', (_, response) => response.type('js').send(code)),
    );
    await follow(page, '/list?sort=new');
    await Promise.all([page.waitForNavigation(), page.click('#keep')]);
    await follow(page, '/list');
    await page.goBack();
    await page.reload();
    await expectTrail(page, 'Home > List > Saw');
    results.push(await page.evaluate(queryOfList));
  }
  assert.equal(results[0], results[1]);
});

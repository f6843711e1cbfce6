import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../support/bundle.js';
import { page as turboPage } from './recipes/turbo-page.js';
import { plugins } from './recipes/vue-plugin.js';
import { eventually, expectTrail, jsonLdNames, openHtml, openSite } from './support.js';

const LINKS = '<main><h1></h1><a href="/tools">Tools</a> <a href="/tools/saw">Saw</a></main>';
const APP = '<script type="module" src="/app.js"></script>';

// Development builds, since only they warn.
process.env.NODE_ENV = 'development';

async function appRoute(source) {
  const code = await bundle(source, process.cwd(), plugins);
  return (app) => app.get('/app.js', (_, response) => response.type('js').send(code));
}

const reactApp = (recipe) => async (t) =>
  openHtml(
    t,
    APP,
    await appRoute(
      `import { start } from './apps/react.tsx'; import { Breadcrumbs } from './apps/${recipe}'; start(Breadcrumbs);`,
    ),
  );

async function navigationApp(t, answer = (_, response) => response.json({ name: 'Saw' })) {
  const addApp = await appRoute("import './recipes/navigation-api.js'");
  return openHtml(
    t,
    `${APP}<bc-trail></bc-trail>${LINKS}`,
    (app) => (addApp(app), app.get('/api/tools/:id', answer)),
  );
}

async function turboApp(t) {
  const addApp = await appRoute("import '@hotwired/turbo'; import 'bc-trail';");
  const crumbs = [
    ['Home', '/'],
    ['Tools', '/tools'],
    ['Saw', '/tools/saw'],
  ].map(([label, href]) => ({ label, href }));
  const page = await openSite(t, (app) => {
    addApp(app);
    app.use(({ path }, response) =>
      response.send(
        turboPage(
          crumbs.filter(({ href }) => path.startsWith(href)),
          page.origin + path,
          LINKS,
        ),
      ),
    );
  });
  await page.visit('/');
  return page;
}

const APPS = {
  'React Router, children': reactApp('react-children.tsx'),
  'React Router, items': reactApp('react-items.tsx'),
  'Vue Router': async (t) => openHtml(t, APP, await appRoute("import './apps/vue.js'")),
  'the Navigation API': navigationApp,
  Turbo: turboApp,
};

const countCurrent = () => {
  const trail = document.querySelector('bc-trail');
  return (
    trail.querySelectorAll('[aria-current]').length +
    trail.shadowRoot.querySelectorAll('[aria-current]').length
  );
};

for (const [name, open] of Object.entries(APPS)) {
  test(`with ${name}`, async (t) => {
    const page = await open(t);
    const toolsCrumb = 'bc-trail a[href="/tools"], bc-trail >>> a[href="/tools"]';
    const expectPage = async (path, labels) => {
      await expectTrail(page, labels);
      await eventually(page, () => [location.pathname, globalThis.sameDocument], [path, true]);
      await eventually(page, countCurrent, 1);
    };
    await page.evaluate(() => (globalThis.sameDocument = true));
    await expectPage('/', 'Home');
    await page.click('main a[href="/tools/saw"]');
    await expectPage('/tools/saw', 'Home > Tools > Saw');

    for (const button of ['middle', 'left']) {
      const context = page.browserContext();
      const known = context.targets();
      const opened = context.waitForTarget(
        (target) => !known.includes(target) && target.url().endsWith('/tools'),
      );
      if (button === 'left') await page.keyboard.down('Control');
      await page.click(toolsCrumb, { button });
      await page.keyboard.up('Control');
      await (await (await opened).page()).close();
      await expectPage('/tools/saw', 'Home > Tools > Saw');
    }

    await page.click(toolsCrumb);
    await expectPage('/tools', 'Home > Tools');
    for (const [step, path, labels] of [
      [-1, '/tools/saw', 'Home > Tools > Saw'],
      [-1, '/', 'Home'],
      [2, '/tools', 'Home > Tools'],
    ]) {
      await page.evaluate((delta) => history.go(delta), step);
      await expectPage(path, labels);
      if (name !== 'Turbo') continue;
      await eventually(page, jsonLdNames, path === '/' ? [] : [labels]);
      await eventually(page, () => document.title, labels.split(' ').pop());
    }
    assert.deepEqual(page.problems, []);
  });
}

test("fast navigation never shows another page's label, however the server answers", async (t) => {
  const waiting = new Map();
  const page = await navigationApp(t, ({ params }, response) => waiting.set(params.id, response));
  await page.evaluate(() => {
    globalThis.seen = [];
    addEventListener('bc-change', ({ detail }) =>
      globalThis.seen.push(`${location.pathname} ${detail.crumbs.at(-1).label}`),
    );
    addEventListener(
      'bc-error',
      (event) => (event.preventDefault(), globalThis.seen.push('error')),
    );
  });
  const go = async (id) => {
    await page.evaluate((path) => void navigation.navigate(path), `/tools/${id}`);
    while (!waiting.has(id)) await expectTrail(page, 'Home > Tools > Tool');
  };
  for (const id of 'abc') await go(id);
  waiting.get('c').json({ name: 'C' });
  await expectTrail(page, 'Home > Tools > C');
  waiting.get('a').json({ name: 'A' });
  waiting.get('b').status(500).end();
  await go('d');
  waiting.get('d').status(500).end();
  await eventually(page, () => globalThis.seen, [
    '/tools/a Tool',
    '/tools/b Tool',
    '/tools/c Tool',
    '/tools/c C',
    '/tools/d Tool',
    'error',
  ]);
});

test('with i18next', async (t) => {
  const addApp = await appRoute(`
    import i18next from 'i18next';
    import './recipes/i18next.js';
    const translation = { cart: 'Warenkorb', items_one: 'ein Artikel', items_other: '{{count}} Artikel', bc: { home: 'Start' } };
    await i18next.init({ lng: 'en', fallbackLng: false, resources: { de: { translation } } });
    document.querySelector('bc-trail').add(({ t }) => t('items', { count: 2 }));
    globalThis.i18next = i18next;`);
  const page = await openHtml(
    t,
    `${APP}<bc-trail auto><bc-crumb i18n="cart">Cart</bc-crumb></bc-trail>`,
    addApp,
  );
  await expectTrail(page, 'Cart > Home > items');
  await page.evaluate(() => void globalThis.i18next.changeLanguage('de'));
  await expectTrail(page, 'Warenkorb > Start > 2 Artikel');
  assert.deepEqual(page.problems, []);
});

test('the Vue recipe takes a default child, a route without a label, flat routes and an id', async (t) => {
  const page = await APPS['Vue Router'](t);
  await page.visit('/users/new-ones');
  await expectTrail(page, 'Home > People > New ones');
  await page.evaluate(() => (globalThis.sameDocument = true));
  await page.click('bc-trail >>> a[href="/users"]');
  await expectTrail(page, 'Home > People');
  await eventually(page, () => [!!document.querySelector('h1'), globalThis.sameDocument], [
    true,
    true,
  ]);

  await page.visit('/projects/42/settings/members');
  await expectTrail(page, 'Home > Our projects > Apollo > Settings > Members');
  assert.deepEqual(
    await page.$$eval('bc-trail >>> a', (all) => all.map(({ pathname }) => pathname)),
    ['/', '/projects', '/projects/42'],
  );
  assert.deepEqual(page.problems, []);
});

test('the recipe for the Navigation API leaves forms and downloads alone, and does without the API', async (t) => {
  const page = await navigationApp(t);
  const intercepted = await page.evaluate(async () => {
    let count = 0;
    globalThis.NavigateEvent.prototype.intercept = () => count++;
    window.navigation.addEventListener('navigate', (event) => event.preventDefault());
    document.body.insertAdjacentHTML(
      'beforeend',
      '<form method="post"><button></button></form><a href="/a.pdf" download></a>',
    );
    for (const selector of ['button', '[download]', 'main a']) {
      document.querySelector(selector).click();
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return count;
  });
  assert.equal(intercepted, 1);
  await page.evaluateOnNewDocument(() => (window.navigation = undefined));
  await page.visit('/tools');
  await expectTrail(page, 'Home > Tools');
  assert.deepEqual(page.problems, []);
});

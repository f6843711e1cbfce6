import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PAGES } from './demo-pages.js';
import { openDemo } from './demo-support.js';
import {
  axe,
  eventually,
  expectTrail,
  jsonLdNames,
  newPage,
  openHtml,
  shownInTrail,
} from './support.js';

test('the front page draws every example, and its trail gives way to the keyboard', async (t) => {
  const page = await openDemo(t, '/');
  await eventually(
    page,
    () => [...document.querySelectorAll('bc-trail')].map(({ crumbs }) => crumbs.length),
    [5, 4, 3, 3, 5, 2, 5, 4, 2, 3, 2],
  );
  const hasButton = () => !!document.querySelector('bc-trail').shadowRoot.querySelector('button');
  await page.focus('[type=range]');
  await page.keyboard.press('End');
  await eventually(page, hasButton, false);
  await page.keyboard.press('Home');
  await eventually(page, hasButton, true);

  await page
    .browserContext()
    .overridePermissions(new URL(page.url()).origin, [
      'clipboard-read',
      'clipboard-sanitized-write',
    ]);
  await page.click('.code button');
  await eventually(
    page,
    () => navigator.clipboard.readText(),
    '<bc-trail auto\n  url="/garden-tools/saws/page/2">\n</bc-trail>',
  );

  const order = () => document.querySelector('#order').crumbs.at(-1).label;
  await eventually(page, order, '#1042');
  await page.click('#next');
  await eventually(page, order, '…');
  await eventually(page, order, '#1043');
  await page.click('.navbar >>> [part~=overflow-button]');
  assert.deepEqual(await axe(page), []);
  assert.deepEqual(page.problems, []);
});

test('the development server gives every page with no error', async (t) => {
  for (const path of PAGES) {
    const page = await openDemo(t, `/${path}`);
    await eventually(page, () => document.querySelector('bc-trail').crumbs.length > 0, true);
    assert.deepEqual(page.problems, [], path);
  }
});

test('the script-tag page works from a file', async (t) => {
  const page = await newPage(t);
  await page.goto(pathToFileURL('../../demo/plain.html').href);
  await expectTrail(page, 'Gallery > Playground > Themes > One script tag');
  for (let i = 0; i < 12; i++) await page.click('main button');
  await shownInTrail(page, '[part=overflow-button]');
  assert.deepEqual(page.problems, []);
  await page.click('bc-trail >>> a');
  await eventually(page, () => location.pathname.split('/').pop(), 'index.html');
});

test('the manual, the playground, the shop and the script are one click from the front page', async (t) => {
  for (const [name, heading] of [
    ['Manual', 'The bc-trail manual'],
    ['Playground', 'Playground'],
    ['Shop', 'Tools for the whole gardening year'],
  ]) {
    const page = await openDemo(t, '/');
    await Promise.all([
      page.waitForNavigation({ timeout: 120_000 }),
      page.click(`nav ::-p-text(${name})`),
    ]);
    await eventually(
      page,
      () => document.querySelector('h1').textContent.replace(/\W+$/, ''),
      heading,
    );
    assert.deepEqual(page.problems, []);
  }
  const page = await openDemo(t, '/');
  const script = await fetch(await page.$eval('[download]', ({ href }) => href));
  assert.equal(await script.text(), readFileSync('../../dist/bc-trail.min.js', 'utf8'));
  assert.equal((await page.goto(new URL('manual/nope', page.url()).href)).status(), 404);
  await page.waitForSelector('::-p-text(PAGE NOT FOUND)');
});

test('the playground has a control for each attribute, and writes the markup', async (t) => {
  const page = await openDemo(t, '/demo/playground.html');
  await (await page.waitForSelector('[name=reverse]')).click();
  await expectTrail(page, 'Folding saw, 21 cm > Saws and blades > Hand tools > Garden > Home');
  assert.match(
    await page.$eval('pre', ({ textContent }) => textContent),
    /^<script defer src="bc-trail.min.js"><\/script>\n<bc-trail reverse>\n/,
  );
  const imports = () => document.querySelector('#imports pre').textContent;
  await eventually(page, imports, "import 'bc-trail';");
  await page.click('[name=reverse]');
  await page.click('[name=structured-data]');
  await eventually(page, imports, "import 'bc-trail/lite';\nimport 'bc-trail/structured-data';");
  const missing = await page.$eval('form', (form) =>
    customElements
      .get('bc-trail')
      .observedAttributes.filter((name) => name !== 'items' && !form.elements[name]),
  );
  assert.deepEqual(missing, []);
});

test("the playground's code gives the same trail in a blank page, and Back keeps its controls", async (t) => {
  const page = await openDemo(t, '/demo/playground.html');
  const drawn = () => {
    const trail = document.querySelector('bc-trail');
    const separator = trail.shadowRoot.querySelector('[part=separator]');
    return [trail.crumbs.map(({ label }) => label).join(), !!separator?.offsetWidth];
  };
  async function assertPastes(expected) {
    await eventually(page, drawn, expected);
    const code = await page.$eval('#markup pre', ({ textContent }) => textContent);
    const blank = await openHtml(t, code.replace('src="', 'src="/dist/'));
    await eventually(blank, drawn, expected);
    assert.deepEqual(blank.problems, []);
  }
  await page.locator('[aria-label="Label of crumb 2"]').fill('R&D <b>');
  for (const number of [5, 4]) await page.click(`[aria-label="Remove crumb ${number}"]`);
  await page.click('#add');
  await page.click('[name=no-separator]');
  await page.type('[name=max-items]', '0');
  await eventually(
    page,
    () => /from 1 up/.test(document.querySelector('[role=status]').textContent),
    true,
  );
  await assertPastes(['Home,R&D <b>,Hand tools,Crumb 4', false]);

  await page.click('[name=auto]');
  await page.select('[name=routing]', 'hash');
  await page.goto(new URL('plain.html', page.url()).href);
  await page.goBack();
  await page.reload();
  await assertPastes(['Home,Garden,Tools,Saws', false]);
  assert.ok(await page.$eval('[name=auto]', ({ checked }) => checked));
});

test("on a phone, the playground's errors and focused control stay in view", async (t) => {
  const page = await openDemo(t, '/demo/playground.html');
  await page.setViewport({ width: 360, height: 640 });
  await page.locator('[name=labels]').fill('{');
  for (let i = 0; i < 12; i++) {
    await page.keyboard.down('Shift');
    await page.keyboard.press('Tab');
    await page.keyboard.up('Shift');
    await eventually(
      page,
      () => {
        const [status, focused] = [
          document.querySelector('[role=status]'),
          document.activeElement,
        ].map((one) => one.getBoundingClientRect());
        return status.height > 0 && status.top >= 0 && focused.top >= status.bottom;
      },
      true,
    );
  }
});

test('the shop has nested categories, a search parent, a remembered trail and languages', async (t) => {
  const page = await openDemo(t, '/demo/shop/product/spade');
  const follow = async (selector, expected) => (
    await page.click(selector),
    expectTrail(page, expected)
  );
  await expectTrail(page, 'Home > Garden > Tools > Spade');
  await follow('bc-trail >>> a[href$=tools]', 'Home > Garden > Tools');
  await follow('main [href$=price]', 'Home > Garden > Tools');
  await follow('main [href$=spade]', 'Home > Garden > Tools > Spade');
  await shownInTrail(page, 'a[href$="tools?sort=price"]');
  await page.type('input', 'bow ');
  await follow('form button', 'Home > Search: bow');
  await follow('main a', 'Home > Search: bow > Bow saw');
  await follow('bc-trail >>> a', 'Home');
  await follow('main [href$=orders]', 'Home > Orders');
  await follow('main a', 'Home > Orders > For the allotment');
  await follow('bc-trail >>> a', 'Home');
  await follow('main [href$=reviews]', 'Home > Reviews');
  await follow('main a', 'Home > Reviews > Folding saw');
  await page.select('select', 'de');
  await expectTrail(page, 'Startseite > Testberichte > Klappsäge');
  await eventually(page, jsonLdNames, ['Startseite > Garten > Werkzeug > Sägen > Klappsäge']);
  assert.deepEqual(page.problems, []);
});

test("the shop's names arrive slowly and out of order, and each stays with its order", async (t) => {
  const page = await openDemo(t, '/demo/shop/orders');
  await expectTrail(page, 'Home > Orders');
  const seen = await page.evaluate(async () => {
    const trail = document.querySelector('bc-trail');
    const states = [];
    trail.addEventListener('bc-change', () =>
      states.push(`${location.pathname.slice(-4)} ${trail.crumbs.at(-1).label}`),
    );
    // The answers come last first: after 1.5, 0.8 and 0.3 seconds.
    for (const id of [1042, 1044, 1043]) {
      document.querySelector(`main [href$="${id}"]`).click();
      await trail.updateComplete;
    }
    await new Promise((resolve) => setTimeout(resolve, 2000));
    return states;
  });
  assert.deepEqual(
    seen.filter((state) => !/Order|…/.test(state)),
    ['1043 A gift'],
  );
  await eventually(page, () => document.title, 'A gift – Shop');
  await page.goBack();
  await expectTrail(page, 'Home > Orders > Winter pruning');
});

test('the shop keeps its language, its place and each count', async (t) => {
  const page = await openDemo(t, '/demo/shop');
  await page.setViewport({ width: 360, height: 400 });
  await page.locator('main [href$=rake]').click();
  await eventually(page, () => [scrollY, document.activeElement.textContent], [0, 'Rake']);
  await page.click('main button');
  await page.click('.brand');
  await page.click('main [href$=spade]');
  assert.equal(await page.$eval('output', ({ value }) => value), '');

  await page.select('select', 'ar');
  await page.click('.brand');
  await page.reload();
  await expectTrail(page, 'الرئيسية');
  assert.equal(await page.$eval('form button', ({ textContent }) => textContent), 'بحث');
});

test('the shop has a not-found page with a trail', async (t) => {
  for (const path of ['orders/9999', 'product/nope', 'category/constructor', 'no.such']) {
    const page = await openDemo(t, `/demo/shop/${path}`);
    await expectTrail(page, 'Home > Not found');
    await eventually(page, jsonLdNames, []);
    assert.deepEqual(page.problems, [], path);
  }
  await expectTrail(await openDemo(t, '/demo/shop/search'), 'Home > Search');
});

test("the shop's search outlasts a change of language, and its box follows Back", async (t) => {
  const page = await openDemo(t, '/demo/shop/');
  for (const words of ['saw', 'rake']) {
    await page.locator('[type=search]').fill(words);
    await page.keyboard.press('Enter');
    await expectTrail(page, `Home > Search: ${words}`);
  }
  await page.goBack();
  await page.select('select', 'de');
  await eventually(
    page,
    () => [
      document.querySelector('[type=search]').value,
      document.querySelectorAll('.cards a').length,
    ],
    ['saw', 2],
  );
});

test('the shop works where storage is blocked', async (t) => {
  const page = await openDemo(t, '/demo/shop/orders');
  await page.evaluateOnNewDocument(() => {
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(globalThis, name, {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
  });
  await page.reload();
  await expectTrail(page, 'Home > Orders');
  await page.select('select', 'de');
  await expectTrail(page, 'Startseite > Bestellungen');
});

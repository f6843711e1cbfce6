import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { renderTrail } from 'bc-trail/server';
import {
  axe,
  eventually,
  expectTrail,
  newPage,
  openHtml,
  SCRIPT,
  shownInTrail,
} from './support.js';

const CRUMBS = ['Home', 'Garden', 'Hand tools', 'Saws and blades', 'Folding saw'].map((label) => ({
  label,
  href: '/x',
}));

const visibleCrumbs = () =>
  [
    ...document
      .querySelector('bc-trail')
      .shadowRoot.querySelectorAll('[part~=link],[part~=text],button'),
  ]
    .filter((body) => body.checkVisibility({ visibilityProperty: true }))
    .map((body) => (body.localName === 'button' ? '…' : 'x'))
    .join('');

for (const width of [1200, 320]) {
  test(`the layout shift is 0 when the script arrives, at ${width} px`, async (t) => {
    const page = await openHtml(
      t,
      `<link rel="stylesheet" href="/dist/base.css">${renderTrail(CRUMBS)}<bc-trail auto></bc-trail><h1>Below</h1>`,
    );
    await page.setViewport({ width, height: 600 });
    await page.reload();
    const shift = await page.evaluate(async () => {
      const pause = () => new Promise((resolve) => setTimeout(resolve, 300));
      let total = 0;
      await pause();
      new PerformanceObserver((list) =>
        list.getEntries().forEach(({ value }) => (total += value)),
      ).observe({ type: 'layout-shift' });
      await new Promise((onload) =>
        document.head.append(
          Object.assign(document.createElement('script'), { src: '/dist/bc-trail.min.js', onload }),
        ),
      );
      await pause();
      const upgrade = total;
      // Shows that the observer does see a shift.
      document.body.style.paddingTop = '50px';
      await pause();
      return [upgrade, total > upgrade];
    });
    assert.deepEqual(shift, [0, true]);
    assert.equal((await page.evaluate(visibleCrumbs)).includes('…'), width === 320);
  });
}

test('print shows the whole trail', async (t) => {
  const page = await openHtml(t, `${SCRIPT}<div style="width:240px">${renderTrail(CRUMBS)}</div>`);
  await eventually(page, visibleCrumbs, '…xx');
  await page.emulateMediaType('print');
  await eventually(page, visibleCrumbs, 'xxxxx');
  await page.emulateMediaType('screen');
  await eventually(page, visibleCrumbs, '…xx');
});

for (const feature of ['prefers-color-scheme: dark', 'forced-colors: active']) {
  test(`at 400% zoom with ${feature}, nothing spills and the focus shows`, async (t) => {
    const page = await openHtml(
      t,
      `${SCRIPT}<style>:root{color-scheme:light dark;background:Canvas}</style>${renderTrail(CRUMBS)}`,
    );
    const [name, value] = feature.split(': ');
    await (
      await page.createCDPSession()
    ).send('Emulation.setEmulatedMedia', { features: [{ name, value }] });
    await page.setViewport({ width: 320, height: 200, deviceScaleFactor: 4 });
    await (await shownInTrail(page, 'button')).press('ArrowDown');
    await page.keyboard.press('Escape');
    assert.equal(
      await page.$eval('bc-trail >>> button', (button) => getComputedStyle(button).outlineWidth),
      '2px',
    );
    await page.keyboard.press('Enter');
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    assert.deepEqual(await axe(page, 'bc-trail'), []);
  });
}

/** The place, colour and size of each label's text under `root`. */
const looksOf = (root) =>
  [...root.querySelectorAll('li,bc-crumb')].map((crumb) => {
    const text = (crumb.querySelector('a') ?? crumb).firstChild;
    const range = document.createRange();
    range.selectNode(text);
    const { color, fontSize } = getComputedStyle(text.parentElement);
    return { x: range.getBoundingClientRect().x, style: `${color} ${fontSize}` };
  });

for (const name of ['bootstrap', 'bulma', 'foundation']) {
  test(`the ${name} theme looks like the framework's own breadcrumb`, async (t) => {
    const page = await newPage(t);
    await page.goto(pathToFileURL(`../../demo/themes/${name}.html`).href);
    await expectTrail(page, 'Home > Tools > Folding saw');
    const [native, themed] = [
      await page.$eval('nav', looksOf),
      await page.$eval('bc-trail', looksOf),
    ];
    assert.deepEqual(
      themed.map(({ style }) => style),
      native.map(({ style }) => style),
    );
    themed.forEach(({ x }, i) => assert.ok(Math.abs(x - native[i].x) < 5, `crumb ${i}`));
  });
}

// The default colours of Bootstrap 3 and 4 lack contrast in their own breadcrumbs.
for (const [preset, stylesheet, violations] of [
  ['bootstrap3', 'node_modules/bootstrap3/dist/css/bootstrap.css', ['color-contrast']],
  ['bootstrap4', 'node_modules/bootstrap4/dist/css/bootstrap.css', ['color-contrast']],
  ['bootstrap5', '../../node_modules/bootstrap/dist/css/bootstrap.css', []],
  ['foundation', '../../node_modules/foundation-sites/dist/css/foundation.css', []],
  ['bulma', '../../node_modules/bulma/css/bulma.css', []],
]) {
  test(`the ${preset} preset is one line with the framework's separators`, async (t) => {
    const page = await openHtml(
      t,
      `<style>${readFileSync(stylesheet, 'utf8')}</style>${renderTrail(CRUMBS, { preset, structuredData: 'microdata', url: 'https://site.test' })}`,
    );
    const items = await page.$$eval('li', (all) =>
      all.map((item) => [
        item.offsetTop,
        ['::before', '::after'].some((side) => getComputedStyle(item, side).content.includes('/')),
      ]),
    );
    assert.equal(new Set(items.map(([top]) => top)).size, 1);
    assert.equal(items.filter(([, hasSeparator]) => hasSeparator).length, 4);
    assert.deepEqual(await axe(page, 'nav'), violations);
  });
}

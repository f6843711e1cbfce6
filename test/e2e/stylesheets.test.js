import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compile } from '@tailwindcss/node';
import { renderTrail } from 'bc-trail/server';
import express from 'express';
import { axe, eventually, expectTrail, openHtml, SCRIPT, shownInTrail } from './support.js';

const tailwind = (
  await compile('@import "tailwindcss";', { base: process.cwd(), onDependency() {} })
).build(['text-blue-600', 'px-4', 'hidden', 'md:block']);
const STYLESHEETS = {
  'Tailwind 4': tailwind,
  Pico: readFileSync('node_modules/@picocss/pico/css/pico.css', 'utf8'),
  Bootstrap: readFileSync('../../node_modules/bootstrap/dist/css/bootstrap.css', 'utf8'),
};
const BASE = '<link rel="stylesheet" href="/dist/base.css">';
const LONG = 'How to prune an apple tree in late winter, before the buds break and the sap rises';
const MIXED = `<bc-crumb href="/">Home</bc-crumb><bc-crumb><a href="/a">Garden</a></bc-crumb><bc-crumb href="/b">Trees</bc-crumb><bc-crumb>${LONG}</bc-crumb>`;

for (const [name, css] of Object.entries(STYLESHEETS)) {
  test(`under ${name}, both kinds of link look alike, and axe finds nothing on a phone`, async (t) => {
    const page = await openHtml(t, `<style>${css}</style>${SCRIPT}<bc-trail>${MIXED}</bc-trail>`);
    await eventually(
      page,
      () => {
        const links = [document, document.querySelector('bc-trail').shadowRoot].map((root) =>
          getComputedStyle(root.querySelector('a')),
        );
        return new Set(links.map(({ color, textDecorationLine }) => color + textDecorationLine))
          .size;
      },
      1,
    );
    await page.setViewport({ width: 320, height: 600 });
    await (await shownInTrail(page, 'button')).click();
    assert.deepEqual(
      [
        await axe(page, 'bc-trail'),
        await page.evaluate(() => document.documentElement.scrollWidth),
      ],
      [[], 320],
    );
  });
}

test("Tailwind's utilities win on an own link, before and after the upgrade", async (t) => {
  const links =
    '<bc-trail><bc-crumb><a class="text-blue-600 px-4" href="/">Home</a></bc-crumb></bc-trail><a class="text-blue-600 px-4" href="/">Other</a>';
  const page = await openHtml(t, `${BASE}<style>${tailwind}</style>${links}`);
  const looks = () =>
    new Set(
      [...document.links]
        .map((link) => getComputedStyle(link))
        .map(({ color, paddingLeft }) => color + paddingLeft),
    ).size;
  await eventually(page, looks, 1);
  await page.addScriptTag({ url: '/dist/bc-trail.min.js' });
  await expectTrail(page, 'Home');
  await eventually(page, looks, 1);
});

for (const [order, head] of [
  ['first', `${BASE}<style>${tailwind}</style>`],
  ['last', `<style>${tailwind}</style>${BASE}`],
]) {
  test(`Tailwind hides a trail on phones before the upgrade, with base.css ${order}`, async (t) => {
    const page = await openHtml(t, `${head}<bc-trail class="hidden md:block">${MIXED}</bc-trail>`);
    const display = () => getComputedStyle(document.querySelector('bc-trail')).display;
    await eventually(page, display, 'block');
    await page.setViewport({ width: 375, height: 600 });
    await eventually(page, display, 'none');
  });
}

test("in Bootstrap's dark navbar, axe finds the open menu legible", async (t) => {
  const page = await openHtml(
    t,
    `<style>${STYLESHEETS.Bootstrap}</style>${SCRIPT}
    <div class="navbar bg-dark text-white"><bc-trail max-items="1" style="--bc-link-color: #fff">${MIXED}</bc-trail></div>`,
  );
  await (await shownInTrail(page, 'button')).click();
  assert.deepEqual(await axe(page, 'bc-trail'), []);
});

test("Font Awesome's icons show as separators", async (t) => {
  const page = await openHtml(
    t,
    `<link rel="stylesheet" href="/icons/css/all.css">${SCRIPT}<bc-trail><i slot="separator" class="fa-solid fa-angle-right"></i>${MIXED}</bc-trail>`,
    (app) => app.use('/icons', express.static('node_modules/@fortawesome/fontawesome-free')),
  );
  const icon = await shownInTrail(page, '[part=separator] >>> i');
  await page.waitForFunction(
    (one) => getComputedStyle(one).fontFamily.includes('Font Awesome') && one.offsetWidth > 4,
    {},
    icon,
  );
});

test('a coarse pointer gets 44 px targets, and base.css the same height', async (t) => {
  const page = await openHtml(
    t,
    `<meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/dist/base.css"><bc-trail max-items="3">${MIXED.replace('Home', 'H')}</bc-trail>`,
  );
  await page.setViewport({ width: 360, height: 600, isMobile: true, hasTouch: true });
  const height = () => document.querySelector('bc-trail').offsetHeight;
  await eventually(page, height, 44);
  await page.addScriptTag({ url: '/dist/bc-trail.min.js' });
  await (await shownInTrail(page, 'button')).tap();
  const sizes = await page.$eval('bc-trail', (trail) =>
    [trail, trail.shadowRoot]
      .flatMap((root) => [...root.querySelectorAll('a, button')])
      .map((one) => Math.min(one.offsetWidth, one.offsetHeight)),
  );
  assert.deepEqual([sizes.length, Math.min(...sizes), await page.evaluate(height)], [4, 44, 44]);
});

const crumbs = ['Home', 'Garden', 'Trees', `${LONG} ${LONG}`].map((label) => ({
  label,
  href: '/x',
}));

for (const [state, options, script = SCRIPT] of [
  ['collapsed', {}],
  ['with the menu open', { maxItems: 2 }],
  ['as a back link', { overflow: 'parent' }],
  ['scrolling', { overflow: 'scroll' }],
  ['before the upgrade', {}, ''],
]) {
  test(`print shows every word of a trail that is ${state}`, async (t) => {
    const page = await openHtml(
      t,
      `<link rel="stylesheet" href="/dist/base.css">${script}<div style="width:300px">${renderTrail(crumbs, options)}</div>`,
    );
    if (options.maxItems) await (await shownInTrail(page, 'button')).click();
    await page.emulateMediaType('print');
    await eventually(
      page,
      () =>
        [...document.querySelectorAll('bc-crumb')].map((crumb) => {
          const range = document.createRange();
          range.selectNodeContents(crumb);
          const [text, trail] = [range, crumb.parentNode].map((one) => one.getBoundingClientRect());
          return (
            crumb.checkVisibility({ visibilityProperty: true }) &&
            text.width > 20 &&
            text.right <= trail.right + 1 &&
            text.bottom <= trail.bottom + 1
          );
        }),
      [true, true, true, true],
    );
  });
}

test('a trail that is selected with the mouse is pasted as one line', async (t) => {
  const page = await openHtml(
    t,
    `${SCRIPT}<bc-trail auto url="/garden/tools"></bc-trail><textarea></textarea>`,
  );
  await page.mouse.move(500, 22);
  await page.mouse.down();
  await page.mouse.move(2, 22, { steps: 8 });
  await page.mouse.up();
  await page.keyboard.press('c', { commands: ['Copy'] });
  await page.focus('textarea');
  await page.keyboard.press('v', { commands: ['Paste'] });
  await eventually(page, () => document.querySelector('textarea').value, 'Home › Garden › Tools');
});

for (const maxItems of [3, 1]) {
  test(`the drop-down recipe opens by its button and passes axe, with max-items="${maxItems}"`, async (t) => {
    const recipe = readFileSync('recipes/drop-down.html', 'utf8');
    const page = await openHtml(
      t,
      SCRIPT + recipe.replace('<bc-trail>', `<bc-trail max-items="${maxItems}">`),
    );
    await eventually(page, () => document.querySelector('bc-trail').parent.label, 'Saws');
    if (maxItems === 1) await page.click('bc-trail >>> [part=overflow-button]');
    await page.click('.siblings-button');
    await eventually(
      page,
      () => {
        const [button, list] = ['.siblings-button', '.siblings'].map((one) =>
          document.querySelector(one).getBoundingClientRect(),
        );
        return Math.round(list.top - button.bottom);
      },
      4,
    );
    assert.deepEqual(await axe(page, 'bc-trail'), []);
    await page.click('[href="/axes"]');
    await eventually(page, () => location.pathname, '/axes');
  });
}

test("in forced colours, the links in the menu have the row's link colour", async (t) => {
  const crumbs =
    '<bc-crumb href="/">Home</bc-crumb><bc-crumb href="/a">A</bc-crumb><bc-crumb><a href="/b">B</a></bc-crumb><bc-crumb>C</bc-crumb>';
  const page = await openHtml(t, `${SCRIPT}<bc-trail max-items="2">${crumbs}</bc-trail>`);
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', {
    features: [{ name: 'forced-colors', value: 'active' }],
  });
  await page.locator('bc-trail >>> button').click();
  await page.waitForSelector('bc-trail >>> .listed');
  const colours = await page.$eval('bc-trail', (trail) =>
    [...trail.shadowRoot.querySelectorAll('a, [part~=current]'), trail.querySelector('a')].map(
      (one) => getComputedStyle(one).color,
    ),
  );
  const [row, made, text, own] = colours;
  assert.deepEqual([made, own, text === row], [row, row, false]);
});

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { renderTrail, trustedHtml } from 'bc-trail/server';
import { EXAMPLES } from '../../demo/examples.js';
import { axe, openHtml, SCRIPT, shownInTrail } from './support.js';

const FILE = 'quarterly-report-for-the-board-2026.xlsx';
const inPage = (body) => `${SCRIPT}<main><h1>Files</h1>${body}</main>`;

async function spoken(page, role) {
  const flat = (node) => [node, ...(node.children ?? []).flatMap(flat)];
  const nodes = flat(await page.accessibility.snapshot({ interestingOnly: false }));
  return nodes.filter((node) => node.role === role).map(({ name }) => name.trim());
}

test("the gallery's file browser keeps every name for a reader at 320 px", async (t) => {
  const page = await openHtml(
    t,
    inPage(EXAMPLES.find(({ title }) => title === 'File browser').code),
  );
  await shownInTrail(page, '[part=menu-button]');
  assert.deepEqual(await spoken(page, 'link'), ['Home', 'iOS-app', 'en']);
  await page.setViewport({ width: 320, height: 480 });
  await shownInTrail(page, '[part~=current][title]');
  assert.ok((await spoken(page, 'StaticText')).includes(FILE));
  assert.deepEqual(await axe(page), []);

  await (await page.$$('bc-trail >>> [part=menu-button]')).at(-1).click();
  await shownInTrail(page, '[part~=menu-item]');
  assert.deepEqual((await spoken(page, 'link')).slice(-3), [FILE, 'archive', 'index.html']);
  assert.deepEqual([await axe(page), page.problems], [[], []]);
});

const crumbs = (icon) => [
  { label: 'Home', href: '/' },
  { label: 'Tools', href: '/tools', icon, iconOnly: true },
  { label: FILE, href: '/file', icon },
  { label: 'Log' },
];
const KINDS = {
  items: `<bc-trail home-icon truncate="middle" items='${JSON.stringify(crumbs('🧰'))}'></bc-trail>`,
  "a server's markup": renderTrail(crumbs(trustedHtml('<svg width="16" height="16"></svg>')), {
    homeIcon: true,
    truncate: 'middle',
  }),
};

for (const [kind, body] of Object.entries(KINDS))
  test(`icon-only and shortened links from ${kind} have their full names`, async (t) => {
    const page = await openHtml(t, inPage(body));
    await page.setViewport({ width: 380, height: 480 });
    await shownInTrail(page, '.shortened');
    assert.deepEqual([await spoken(page, 'link'), await axe(page)], [['Home', 'Tools', FILE], []]);
  });

test("the manual's drop-down stays on screen at either edge of a narrow window", async (t) => {
  const recipe = readFileSync('recipes/drop-down.html', 'utf8').replace(
    'Axes',
    'Axes and other tools that split',
  );
  for (const place of ['top:0;left:0', 'bottom:0;right:0']) {
    const page = await openHtml(t, `${SCRIPT}<div style="position:fixed;${place}">${recipe}</div>`);
    await page.setViewport({ width: 320, height: 480 });
    await page.click('.siblings-button');
    const { x, y, width, height } = await (await page.$('.siblings')).boundingBox();
    assert.ok(x >= 0 && y >= 0 && x + width <= 320 && y + height <= 480, place);
  }
});

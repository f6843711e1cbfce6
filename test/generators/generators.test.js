import assert from 'node:assert/strict';
import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { minify } from 'html-minifier-terser';
import { format } from 'prettier';
import { eventually, expectTrail, jsonLdNames } from '../e2e/support.js';
import { siteOf } from '../support/sites.js';
import { assertQuiet, generate, host, visit } from './support.js';

const GROUPED = {
  '/linux': 'Home > Guide > Setting up > On Linux',
  '/reference/saws': 'Home > Reference > Saws',
};
const NESTED = { '/linux': 'Home > Guide > Install > On Linux' };

const GENERATORS = {
  starlight: ['astro build --outDir $OUT', GROUPED],
  mkdocs: ['mkdocs build -d $OUT', GROUPED],
  hugo: [
    'hugo -d $OUT',
    {
      ...NESTED,
      '/2024/03/02/pruning': 'Home > Posts > Pruning',
      '/posts/page/2': 'Home > Posts > Page 2',
    },
  ],
  jekyll: [
    'jekyll build -d $OUT',
    { '/tools/saws': 'Home > Tools > Saws', '/2024/03/02/pruning': 'Home > Pruning' },
  ],
  eleventy: ['eleventy --output $OUT', { ...NESTED, '/reference/saws': 'Home > Reference > Saws' }],
};

/** How far the trail's first word is from the start of the heading below it, and from its top. */
function offsets() {
  const trail = document.querySelector('bc-trail');
  const [link, heading] = [trail.querySelector('a'), trail.nextElementSibling].map((one) =>
    one.getBoundingClientRect(),
  );
  return [
    Math.abs(link.left - heading.left) < 2,
    link.bottom <= heading.top + 1 && heading.top - link.bottom < 60,
  ];
}

for (const [name, [command, trails]] of Object.entries(GENERATORS)) {
  test(`${name}: --insert auto follows the site, with and without the redirect to a slash`, async (t) => {
    const site = siteOf(t, {});
    generate(name, command, { OUT: site.root, SITE_URL: 'https://site.test/' });
    const { status, stderr } = site.build('--insert', 'auto');
    assert.deepEqual(
      [status, stderr, site.build('--insert', 'auto', '--check').status],
      [0, '', 0],
    );

    for (const redirects of [true, false]) {
      const origin = await host(t, site.root, { redirects });
      for (const [path, labels] of Object.entries(trails)) {
        const page = await visit(t, origin + path);
        await expectTrail(page, labels);
        assert.deepEqual(await page.evaluate(offsets), [true, true]);
        if (name === 'starlight')
          assert.equal(await page.$eval('h1', (one) => getComputedStyle(one).marginTop), '0px');
        for (const href of await page.$$eval('bc-trail a', (links) =>
          links.map((link) => link.href),
        ))
          assert.equal((await fetch(href)).status, 200, href);
        assertQuiet(page);
        if (process.env.SCREENSHOTS)
          await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
      }
    }
  });
}

test("mkdocs: instant navigation never shows another page's trail or list", async (t) => {
  const site = siteOf(t, {});
  const origin = await host(t, site.root, { redirects: true });
  generate('mkdocs', GENERATORS.mkdocs[0], { OUT: site.root, SITE_URL: origin });
  site.build('--insert', 'auto', '--site', origin);
  const page = await visit(t, `${origin}/linux/`);
  await eventually(page, jsonLdNames, ['Home > On Linux']);
  await page.waitForNetworkIdle();
  await page.evaluate(() => (globalThis.sameDocument = true));
  await page.$eval('nav a[href$="saws/"]', (link) => link.click());
  await expectTrail(page, GROUPED['/reference/saws']);
  await eventually(page, jsonLdNames, []);
  assert.equal(await page.evaluate(() => globalThis.sameDocument), true);
  assertQuiet(page);
});

test('vitepress: --insert is refused, and the recipe with --sitemap follows its router', async (t) => {
  rmSync('node_modules/bc-trail', { force: true });
  symlinkSync(resolve('../..'), 'node_modules/bc-trail');
  t.after(() => rmSync('node_modules/bc-trail'));
  const site = siteOf(t, {});
  generate('vitepress', 'vitepress build --outDir $OUT', { OUT: site.root });
  const old = site.snapshot();
  assert.deepEqual([site.build('--insert', 'main').status, site.snapshot()], [1, old]);
  assert.equal(site.build('--sitemap', site.path('crumbs.json')).status, 0);

  const page = await visit(t, `${await host(t, site.root, { redirects: true })}/linux.html`);
  await expectTrail(page, NESTED['/linux']);
  await page.waitForNetworkIdle();
  await page.evaluate(() => (globalThis.sameDocument = true));
  await page.click('bc-trail >>> a[part][href="/install.html"]');
  await expectTrail(page, 'Home > Guide > Install');
  await eventually(
    page,
    () => [document.querySelectorAll('main h2').length, document.title, globalThis.sameDocument],
    [5, 'Install | Garden manual', true],
  );
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/vitepress.png` });
  assertQuiet(page);
});

const REWRITERS = {
  Prettier: (html) => format(html, { parser: 'html' }),
  'a minifier': (html) =>
    minify(html, {
      collapseWhitespace: true,
      collapseBooleanAttributes: true,
      removeAttributeQuotes: true,
    }),
};

for (const [tool, rewrite] of Object.entries(REWRITERS))
  test(`real pages that ${tool} rewrites after build, or before it, lose all of it to remove`, async (t) => {
    for (const name of ['mkdocs', 'hugo', 'jekyll']) {
      const site = siteOf(t, {});
      generate(name, GENERATORS[name][0], { OUT: site.root, SITE_URL: 'https://site.test/' });
      const pages = readdirSync(site.root, { recursive: true }).filter((path) =>
        path.endsWith('.html'),
      );
      site.build('--insert', 'auto');
      for (const path of pages) site.write(path, await rewrite(site.read(path)));
      assert.equal(site.remove().status, 0);
      assert.deepEqual(
        pages.filter((path) => /data-bc|bc-trail/.test(site.read(path))),
        [],
      );

      const before = site.snapshot();
      assert.equal(site.build('--insert', 'auto').status, 0);
      assert.ok(pages.some(site.trail));
      assert.deepEqual([site.remove().status, site.snapshot()], [0, before]);
    }
  });

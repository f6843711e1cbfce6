import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineSitemap, renderTrail, resolveTrail } from 'bc-trail/server';
import fc from 'fast-check';
import { elementsOf } from '../support/html.js';
import { SITE, spellings } from '../support/spellings.js';
import { currentOf, labels, links, SEED } from '../support/trails.js';

test('two spellings of one address give the same trail, through every source', async () => {
  const crumbs = Object.values(SITE);
  const sitemap = defineSitemap(SITE);
  const routes = defineSitemap({
    any: { path: '/café/:section', label: '{section}' },
    all: { path: '/*', label: 'A {*}' },
  });
  const trailsAt = async (url) => [
    ...(
      await Promise.all([
        resolveTrail(crumbs, { url, match: 'exact' }),
        resolveTrail(await sitemap.match(url)),
        resolveTrail(await routes.match(url)),
        resolveTrail(crumbs, { url, match: 'inclusive' }),
        resolveTrail([], { url, auto: true }),
        resolveTrail([], { url, auto: true, base: '/caf%c3%a9/index.html' }),
        resolveTrail([], { url: `/app#!${url}`, auto: true, routing: 'hash' }),
        resolveTrail(
          [
            { label: 'In', only: '/café/docs/*' },
            { label: 'Out', except: '/café' },
          ],
          { url },
        ),
      ])
    ).map((trail) => [currentOf(trail), labels(trail)]),
    elementsOf(renderTrail(crumbs, { url, match: 'inclusive' })).map(({ tag }) => tag),
  ];
  const run = async ({ label, plain, spelt }) => {
    const expected = await trailsAt(plain);
    assert.deepEqual(await trailsAt(spelt), expected);
    assert.deepEqual([expected[0][0], expected[1][0]], [label, label]);
  };
  await fc.assert(fc.asyncProperty(spellings(fc), run), { seed: SEED, numRuns: 300 });
});

test('other addresses stay other pages', async () => {
  for (const [href, url] of [
    ['/a', '/a/index.js'],
    ['/a', '/a/myindex.html'],
    ['/a', '/a/index'],
    ['/a', '/a/default.html'],
    ['/Steins', '/Steins;Gate'],
    ['https://site.test:8443/a', '/a'],
    ['http://site.test/a', '/a'],
  ]) {
    const [crumb] = await resolveTrail([{ label: 'A', href, match: 'exclusive' }], {
      url: `https://site.test${url}`,
    });
    assert.deepEqual(
      [crumb.current, crumb.external],
      [false, href.startsWith('http')],
      `${href} on ${url}`,
    );
  }
});

test('a base with an index file or a final slash still joins into links', async () => {
  for (const base of ['/app', '/app/', '/app/index.html', 'https://site.test/app/'])
    assert.equal(
      (await resolveTrail([], { url: '/app/a', base, auto: true }))[1].href,
      '/app/a',
      base,
    );
});

test('with hash routing, an empty href is this route, and another document has no route', async () => {
  const crumbs = [
    { label: 'Here', href: '' },
    { label: 'Other', href: '/other#/a' },
  ];
  assert.equal(
    currentOf(await resolveTrail(crumbs, { url: '/app#/a', routing: 'hash', match: 'exact' })),
    'Here',
  );
});

test("a sitemap's links that leave the site do not get the base", async () => {
  const sitemap = defineSitemap({
    a: [
      { label: 'A', href: '//cdn.test/a' },
      { label: 'B', href: 'b/c' },
    ],
  });
  assert.deepEqual(links(await sitemap.withContext({ base: '/app' }).trail('a')), [
    'A //cdn.test/a',
    'B b/c',
  ]);
});

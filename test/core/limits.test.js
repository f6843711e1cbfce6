import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineSitemap, renderTrail, resolveTrail } from 'bc-trail/server';
import { hasPageAmong } from '../../dist/frameworks/model/file-routes.js';
import { labels } from '../support/trails.js';

function render(crumbs, options) {
  const errors = [];
  const html = renderTrail(crumbs, { ...options, onError: ({ message }) => errors.push(message) });
  return { html, errors };
}

test("a visitor's long address gives a short trail and one report", () => {
  const [long, short] = [`/${'x'.repeat(9000)}`, '/a'.repeat(990)];
  for (const url of [long + short, short + long, `/${'a1'.repeat(8000)}-`]) {
    const { html, errors } = render([], { auto: true, url });
    assert.ok(html.length < 20_000 && !html.includes('aria-current'));
    assert.match(errors.join('\n'), /^[^\n]*more than 100 segments or 4000 characters[^\n]*$/);
  }
});

test('a menu past the limit is named as that', () => {
  const menu = Array.from({ length: 1001 }, (_, i) => ({ label: `${i}` }));
  assert.match(
    render([{ label: 'Files', menu }]).errors.join('\n'),
    /^[^\n]*The menu of "Files" has more than 1000[^\n]*$/,
  );
});

test('an encoded sign in a pattern is plain text', async () => {
  const key = '/%3Aname%3F'.repeat(20);
  const last = async (url) =>
    labels(
      await resolveTrail([], { auto: true, url, labels: { [key]: 'Odd', '/b/%2A': 'Star' } }),
    ).at(-1);
  assert.deepEqual(await Promise.all([key, '/a', '/b/*', '/b/c'].map(last)), [
    'Odd',
    'A',
    'Star',
    'C',
  ]);
  const params = '/:name%3F'.repeat(20);
  assert.equal(
    labels(await resolveTrail([], { auto: true, url: '/a', labels: { [params]: 'Odd' } })).at(-1),
    'A',
  );
});

test('one object of labels is gone through once, and still gives its latest names', () => {
  let listings = 0;
  const names = new Proxy(
    { '/a/:id': 'Old' },
    { ownKeys: (all) => (listings++, Reflect.ownKeys(all)) },
  );
  render([], { auto: true, url: '/a/1', labels: names });
  names['/a/:id'] = 'New';
  assert.match(render([], { auto: true, url: '/a/2', labels: names }).html, />New</);
  assert.equal(listings, 1);
});

test('a mistake that thousands of keys share is reported once', () => {
  const wrong = Object.fromEntries(
    Array.from({ length: 5000 }, (_, i) => [`/${i}`, { lable: 'A' }]),
  );
  assert.match(
    render([], { auto: true, url: '/1/2', labels: wrong }).errors.join('\n'),
    /^[^\n]*"lable".*4999 more mistakes[^\n]*$/,
  );
});

test('a long chain of async parents is not climbed again for each answer', async () => {
  let looks = 0;
  const node = async (n) => ({
    label: `${n}`,
    parent: n ? Object.defineProperty(['node', n - 1], 0, { get: () => (looks++, 'node') }) : null,
  });
  const crumbs = await defineSitemap({ node }).trail('node', 499);
  assert.deepEqual(
    labels(crumbs),
    Array.from({ length: 500 }, (_, i) => `${i}`),
  );
  assert.ok(looks < 25_000, `${looks}`);
});

test('routes that are spelt as files match without backtracking', () => {
  const hasPage = hasPageAmong([
    '/[y]-[m]-[d]/[slug]',
    '/(shop)/[[lang]]/docs/[...rest]/edit',
    '/v[n].json',
    '/[...all]',
  ]);
  const paths = [
    '/2024-01-15/a',
    '/de/docs/a/b/edit',
    '/docs/edit',
    '/v2.json',
    `/${'-'.repeat(200_000)}/a`,
  ];
  const others = [
    '/2024-01/a',
    '/2024-01-15',
    '/a/b/docs/edit',
    '/v2.xml',
    `/${'-'.repeat(200_000)}`,
  ];
  assert.deepEqual(
    [
      paths.every((path) => hasPage(path, { lang: 'de' })),
      others.filter((path) => hasPage(path, { lang: 'de' })),
    ],
    [true, []],
  );
});

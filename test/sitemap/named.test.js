import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineSitemap, resolveTrail } from 'bc-trail/core';
import { labels, links } from '../support/trails.js';

const tools = { type: 'category', name: 'Tools' };
const saws = { type: 'category', name: 'Saws', parent: tools };
const saw = { type: 'product', name: 'Saw', category: saws };

const definitions = {
  root: { label: 'Home', href: '/' },
  shop: { label: 'Shop', href: '/shop' },
  search: (words) => ({ label: `Search: ${words}` }),
  category: (c) => ({ label: c.name, parent: c.parent ? ['category', c.parent] : 'shop' }),
  product: (p) => ({
    label: p.name,
    parent: ({ url }) =>
      url.searchParams.has('q') ? ['search', url.searchParams.get('q')] : p.category,
  }),
  pair: async (a, b) => [
    { label: a, parent: 'shop' },
    { label: b, key: 'own' },
  ],
};
const sitemap = defineSitemap(definitions, { infer: ({ type }) => type });

test('parents recurse, and each crumb has its key', async () => {
  const crumbs = await resolveTrail(await sitemap.trail('category', saws));
  assert.deepEqual(
    crumbs.map(({ key, label }) => `${key} ${label}`),
    ['root Home', 'shop Shop', 'category Tools', 'category Saws'],
  );
});

test('a definition takes several arguments and gives several crumbs', async () => {
  assert.deepEqual((await sitemap.trail('pair', 'A', 'B')).slice(1), [
    { key: 'shop', label: 'Shop', href: '/shop' },
    { key: 'pair', label: 'A' },
    { key: 'own', label: 'B' },
  ]);
});

test('infer lets objects stand for their crumbs', async () => {
  assert.deepEqual(labels(await sitemap.trail(saw)), ['Home', 'Shop', 'Tools', 'Saws', 'Saw']);
  await assert.rejects(defineSitemap(definitions).trail(saw), /infer/);
});

test('a parent can be chosen from the context', async () => {
  assert.deepEqual(labels(await sitemap.withContext({ url: '/saw?q=steel' }).trail(saw)), [
    'Home',
    'Search: steel',
    'Saw',
  ]);
});

test('root comes once, and not at all without autoroot', async () => {
  assert.deepEqual(labels(await sitemap.trail('root')), ['Home']);
  assert.deepEqual(labels(await defineSitemap(definitions, { autoroot: false }).trail('shop')), [
    'Shop',
  ]);
});

test('extend gives a new sitemap in which the later definition wins', async () => {
  const more = sitemap.extend({ shop: { label: 'Store', href: '/store' } });
  assert.deepEqual(links(await more.trail('shop')), ['Home /', 'Store /store']);
  assert.deepEqual(links(await sitemap.trail('shop')), ['Home /', 'Shop /shop']);
  assert.deepEqual(await more.match('/shop'), []);
  const plugIn = defineSitemap({ blog: { label: 'Blog', parent: 'shop' } });
  assert.deepEqual(labels(await more.extend(plugIn).trail('blog')), ['Home', 'Store', 'Blog']);
});

test('an unknown key or a cycle names the keys', async () => {
  const broken = defineSitemap({
    a: { label: 'A', parent: 'b' },
    b: { label: 'B', parent: 'a' },
    orphan: { label: 'O', parent: 'gone' },
  });
  await assert.rejects(broken.trail('toString'), { name: 'TypeError', message: /"toString"/ });
  await assert.rejects(broken.trail('orphan'), /"orphan" > "gone"/);
  await assert.rejects(broken.trail('a'), { name: 'RangeError', message: /"a" > "b" > "a"/ });
});

test('a wrong definition names its entry', () => {
  assert.throws(() => defineSitemap({ a: { href: '/' } }), /entry "a".* no label/);
  assert.throws(() => defineSitemap({ a: { label: 'A', path: 'a' } }), /entry "a" has path "a"/);
  assert.throws(() => defineSitemap({ a: { load: '/api' } }), /entry "a" has load/);
  assert.throws(() => defineSitemap({}, { autoRoot: false }), /"autoRoot"/);
});

test('a trail holds exactly 1,000 parents', async () => {
  const chain = defineSitemap({ n: (n) => ({ label: n, parent: n > 1 ? ['n', n - 1] : null }) });
  assert.equal((await chain.trail('n', 1000)).length, 1000);
  await assert.rejects(chain.trail('n', 1001), RangeError);
});

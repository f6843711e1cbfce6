import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineSitemap, renderTrail, resolveTrail } from 'bc-trail/server';
import { currentOf, labels, links } from '../support/trails.js';

const guessed = async (url, context, crumbs = []) =>
  links(await resolveTrail(crumbs, { url, auto: true, ...context }));

const matched = async (sitemap, url) => links(await resolveTrail(await sitemap.match(url)));

test('a function in labels gets the parameters of its key', async () => {
  const names = {
    '/users/:id': ({ params }) => `User ${params.id}`,
    '/users/:id/*': { label: ({ params }) => params['*'] },
  };
  assert.deepEqual((await guessed('/users/7/a', { labels: names })).slice(2), [
    'User 7 /users/7',
    'a /users/7/a',
  ]);
});

test('an optional segment works in labels, only, except and a sitemap', async () => {
  const names = { '/:shop?/tools': 'Our tools' };
  assert.equal((await guessed('/tools', { labels: names })).at(-1), 'Our tools /tools');
  assert.equal((await guessed('/east/tools', { labels: names })).at(-1), 'Our tools /east/tools');

  const crumbs = [
    { label: 'In', only: '/a/:id?' },
    { label: 'Out', except: '/a/:id?' },
  ];
  for (const [url, shown] of Object.entries({ '/a': 'In', '/a/1': 'In', '/a/1/2': 'Out' }))
    assert.deepEqual(labels(await resolveTrail(crumbs, { url })), [shown]);

  const sitemap = defineSitemap({
    docs: { path: '/docs/:version?', label: ({ params }) => `Docs ${params.version ?? 'latest'}` },
    faq: { path: '/faq', label: 'FAQ', parent: 'docs' },
  });
  assert.deepEqual(await matched(sitemap, '/docs'), ['Docs latest /docs']);
  assert.deepEqual(await matched(sitemap, '/docs/v2'), ['Docs v2 /docs/v2']);
  assert.deepEqual(await matched(sitemap, '/faq'), ['Docs latest /docs', 'FAQ /faq']);
});

test('a route that is spelt out beats an optional one, and a query is still no pattern', async () => {
  const sitemap = defineSitemap({
    list: { path: '/a', label: 'List' },
    one: { path: '/a/:id?', label: 'One' },
  });
  assert.deepEqual(await matched(sitemap, '/a/1'), ['List /a', 'One /a/1']);
  for (const path of ['/a?', '/a/:id?x=1', '/:a?'.repeat(7)])
    assert.throws(() => defineSitemap({ a: { path, label: 'A' } }), /has path/);
});

test('a sitemap and labels ignore case where nothing matches exactly', async () => {
  const sitemap = defineSitemap({
    tools: { path: '/tools', label: 'Tools' },
    tool: { path: '/tools/:id', label: 'Tool {id}' },
    loud: { path: '/TOOLS', label: 'Loud' },
  });
  assert.deepEqual(await matched(sitemap, '/TOOLS'), ['Loud /TOOLS']);
  assert.deepEqual(await matched(sitemap, '/tools'), ['Tools /tools']);
  assert.equal((await matched(sitemap, '/Tools/Saw')).at(-1), 'Tool Saw /Tools/Saw');
  assert.equal(
    (await guessed('/Faq', { labels: { '/faq': 'Questions' } })).at(-1),
    'Questions /Faq',
  );
  const crumbs = [{ label: 'Tools', href: '/tools' }];
  assert.equal(currentOf(await resolveTrail(crumbs, { url: '/Tools', match: 'exact' })), undefined);
});

test("an added crumb takes a guess's place, unless it is a place on that page", async () => {
  const added = [
    { label: 'Reviews', href: '/tools/saw#reviews' },
    { label: 'Folding saw', href: '/tools/saw' },
    { label: 'All tools', href: '/tools/' },
  ];
  assert.deepEqual(await guessed('/tools/saw', {}, added), [
    'Home /',
    'All tools /tools/',
    'Folding saw /tools/saw',
    'Reviews /tools/saw#reviews',
  ]);
});

test('a requested path with several slashes names no host', async () => {
  assert.deepEqual(await guessed('//'), ['Home /']);
  for (const url of ['//tools/saw', '///tools/saw', '/\\tools/saw'])
    assert.deepEqual(await guessed(url), ['Home /', 'Tools /tools', 'Saw /tools/saw']);
  assert.match(renderTrail([], { auto: true, url: '//tools/saw' }), /href="\/tools"/);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderTrail, resolveTrail, structuredData } from 'bc-trail/server';

const HOME = { label: 'Home', href: '/' };
const itemsOf = async (crumbs, context) =>
  structuredData(await resolveTrail(crumbs, context)).itemListElement.map(
    ({ name, item }) => `${name} ${item}`,
  );

test("no secret of the page's address is listed", async () => {
  const url = 'https://user:S3@site.test/reset?t=S3';
  const crumbs = [
    HOME,
    { label: 'Empty', href: '' },
    { label: 'List', href: '/list?a=1&token=S3' },
    { label: 'Reset', href: '' },
  ];
  assert.deepEqual(await itemsOf(crumbs, { url }), [
    'Home https://site.test/',
    'List https://site.test/list?a=1',
    'Reset undefined',
  ]);
  for (const format of ['json-ld', 'microdata', 'rdfa'])
    assert.doesNotMatch(renderTrail([HOME, crumbs.at(-1)], { url, structuredData: format }), /S3/);
  assert.equal(
    (await itemsOf([HOME, { label: 'Saw', href: '/p.php?id=7' }], { url }))[1],
    'Saw https://site.test/p.php?id=7',
  );
});

test('only the current crumb is listed without an address', async () => {
  const url = 'https://site.test/a/b/c';
  const labels = { '/a/b': { href: null }, '/a/b/c': null };
  assert.deepEqual(await itemsOf([], { url, auto: true, labels }), [
    'Home https://site.test/',
    'A https://site.test/a',
  ]);
  const crumbs = [HOME, { label: 'A', href: '/a' }, { label: 'Group' }, { label: 'Page' }];
  const html = renderTrail(crumbs, {
    url,
    preset: 'ol',
    hideCurrent: true,
    structuredData: 'microdata',
  });
  assert.deepEqual(html.match(/(?<="name" content=")\w+/g), ['Home', 'A']);
});

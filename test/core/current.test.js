import assert from 'node:assert/strict';
import { test } from 'node:test';
import { resolveTrail } from 'bc-trail/core';
import { currentOf } from '../support/trails.js';

// Each row: the rule, the crumb's address, pages where it is current, pages where it is not.
const RULES = [
  [
    'inclusive',
    '/tools',
    ['/tools', '/tools/', '/tools/saw', '/tools?a=1'],
    ['/toolshed', '/Tools', '/'],
  ],
  ['inclusive', '/', ['/', '/?a=1'], ['/tools']],
  ['inclusive', '/größe', ['/gr%C3%B6%C3%9Fe/m', '/gr%c3%b6%c3%9fe'], ['/grosse']],
  ['inclusive', '/a', ['/a/b'], ['/a%2Fb']],
  ['inclusive', '/100%', ['/100%/x'], ['/100']],
  ['inclusive', 'https://elsewhere.test/tools', [], ['/tools']],
  ['exclusive', '/tools/', ['/tools', '/tools?a=1#top'], ['/tools/saw']],
  ['exclusive', '/tools?a=1&b=2', ['/tools?b=2&c=3&a=1'], ['/tools?a=1', '/tools?a=1&b=3']],
  ['exact', '/tools?a=1&b=2', ['/tools/?b=2&a=1'], ['/tools?a=1&b=2&c=3', '/tools']],
  [' EXACT ', '', ['/any?a=1'], []],
  ['force', '/tools', ['/other'], []],
  ['none', '/tools', [], ['/tools']],
  [/^\/t\d\?a/g, '/other', ['/t1?a=1', '/t2?a=1'], ['/t1']],
  [{ query: { page: 2 } }, '/tools', ['/tools?a=1&page=2'], ['/tools', '/other?page=2']],
  ['?Sort=Up', '/tools', ['/tools?Sort=Up'], ['/tools?sort=up']],
];

for (const [match, href, yes, no] of RULES) {
  test(`match ${match.query ? 'by query' : match} on "${href}"`, async () => {
    for (const page of [...yes, ...no]) {
      const [crumb] = await resolveTrail([{ label: 'A', href, match }], {
        url: `https://site.test${page}`,
      });
      assert.equal(crumb.current, yes.includes(page), page);
    }
  });
}

const currentIn = async (patches, context) =>
  currentOf(
    await resolveTrail(
      ['/', '/a', '/a/b'].map((href, i) => ({ label: href, href, ...patches[i] })),
      { url: '/a', ...context },
    ),
  );

test('without rules the last crumb is current', async () => {
  assert.equal(await currentIn([]), '/a/b');
  assert.equal(await currentIn([{}, {}, { current: false }]), undefined);
});

test('an explicit current wins, and the last of several', async () => {
  assert.equal(await currentIn([{ current: true }, {}, { match: 'force' }]), '/');
  assert.equal(await currentIn([{ current: true }, { current: true }]), '/a');
});

test('one rule makes the other crumbs exclusive', async () => {
  assert.equal(await currentIn([{ match: 'exact' }]), '/a');
});

test("the last match is current, and a crumb's rule beats the trail's", async () => {
  assert.equal(await currentIn([], { url: '/a/b/c', match: 'inclusive' }), '/a/b');
  assert.equal(await currentIn([], { match: 'none' }), undefined);
  assert.equal(await currentIn([{ match: 'force' }], { match: 'none' }), '/');
});

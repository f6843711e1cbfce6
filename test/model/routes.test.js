// The rules that every framework's component gets from the model.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TrailModel } from '../../dist/frameworks/model/trail-model.js';

const at = (path, more) => ({ route: { path, root: '/', ...more } });
const lineOf = ({ crumbs }) =>
  crumbs.map(({ crumb, link }) => (link ? `${crumb.label} ${link.href}` : crumb.label)).join(' > ');
const named = (crumb, path = '/p/42') => ({ declarations: [{ path, crumb, isFetched: true }] });

for (const [rule, input, props, expected] of [
  [
    'a segment without a page is text',
    at('/a/b/c', { hasPage: (path) => path !== '/a/b' }),
    {},
    'Home / > A /a > B > C',
  ],
  [
    'a date is linked if the router has it',
    at('/2024/01/a', { hasPage: (path) => path !== '/2024' }),
    {},
    'Home / > 2024 > 01 /2024/01 > A',
  ],
  ["links have the router's base", at('/a/b', { root: '/app/' }), {}, 'Home /app/ > A /app/a > B'],
  [
    'links have a final slash if the router does',
    at('/a/b', { trailingSlash: true }),
    {},
    'Home / > A /a/ > B',
  ],
  [
    'a route names its crumb',
    at('/p/42/x', named('Apollo')),
    {},
    'Home / > P /p > Apollo /p/42 > X',
  ],
  ['a route leaves its crumb out', at('/p/42/x', named(null)), {}, 'Home / > P /p > X'],
  [
    'a language is no crumb',
    at('/de/p/42', { locale: 'de', ...named('Apollo') }),
    {},
    'Home /de > P /de/p > Apollo',
  ],
  [
    'a missing page has no ancestors',
    at('/no/such', { isMissing: true }),
    {},
    'Home / > Not found',
  ],
  [
    "a catch-all's segments are no crumbs",
    at('/files/a/b', { catchAllAt: '/files' }),
    {},
    'Home / > Files /files > B',
  ],
  [
    'an untitled page leaves its parent a link',
    at('/a/b'),
    { items: [{ label: 'A', href: '/a' }, { label: '' }] },
    'A /a',
  ],
])
  test(rule, async (t) => {
    t.mock.method(console, 'error', () => {});
    assert.equal(lineOf(await TrailModel.settle(props, input)), expected);
  });

test("a record's name is remembered below its page, and goes with its route's word or the context", () => {
  const lastAfter = (...steps) => {
    const model = new TrailModel({ onChange() {} });
    model.render({ context: { user: 'alice' } }, at('/p/42', named('Apollo')));
    return steps
      .map(
        ([input, user = 'alice']) =>
          model.render({ context: { user } }, input).crumbs[2]?.crumb.label,
      )
      .at(-1);
  };
  assert.deepEqual(
    [
      lastAfter([at('/p/42/edit')]),
      lastAfter([at('/p/42', named(new Promise(() => {})))]),
      lastAfter([at('/p/42/edit'), 'bob']),
      lastAfter([at('/p/42', named(undefined))]),
      lastAfter([at('/p/42')]),
      lastAfter([at('/p')], [at('/p/42/edit')]),
    ],
    ['Apollo', 'Apollo', '42', '42', '42', '42'],
  );
});

test('a title and a list are made of names, and of an origin that is known', async () => {
  const props = { pageTitle: '%s', structuredData: true };
  const guessed = await TrailModel.settle(props, at('/p/42'));
  const known = await TrailModel.settle(
    props,
    at('/p/42', { origin: 'https://site.test', ...named(async () => 'Apollo') }),
  );
  assert.deepEqual([guessed.title, guessed.jsonLd, known.title], [undefined, undefined, 'Apollo']);
  assert.equal(JSON.parse(known.jsonLd).itemListElement.at(-1).item, 'https://site.test/p/42');
});

test("a menu's function and its items' get the parameters of their crumb", async () => {
  const menu = ({ params }) => [{ label: params.id, href: '/a' }];
  const { crumbs } = await TrailModel.settle(
    { items: [{ label: 'P', only: '/p/:id', menu }] },
    at('/p/42', { root: '/app' }),
  );
  assert.deepEqual(crumbs[0].menu({ params: {} }), [
    { label: '42', href: '/app/a', params: { id: '42' } },
  ]);
});

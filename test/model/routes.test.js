// The rules that every framework's component gets from the model.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hasPageAmong } from '../../dist/frameworks/model/file-routes.js';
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
    at('/a/b', { ending: '/' }),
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
    'a key of labels may leave out the language',
    at('/de/p/42/x', { locale: 'de' }),
    { labels: { '/p/:id': ({ params }) => `No. ${params.id}`, '/p': 'All', '/de/p': 'Alle' } },
    'Home /de > Alle /de/p > No. 42 /de/p/42 > X',
  ],
  ['a fixed prefix names the language', at('/de/p', { hasPage: () => true }), {}, 'Home /de > P'],
  ['a word is no language', at('/hr/p', { hasPage: () => true }), {}, 'Home / > Hr /hr > P'],
  [
    'a prefix need not be a tag',
    at('/spanish/p/1', { locale: 'es', localePrefix: '/spanish' }),
    { labels: { '/': 'Inicio', '/p': 'Todos' } },
    'Inicio /spanish > Todos /spanish/p > 1',
  ],
  [
    "an app's prefix may be a tag too",
    at('/de/p/1', { locale: 'de', localePrefix: '/de' }),
    {},
    'Home /de > P /de/p > 1',
  ],
  ['pages may be files', at('/docs/a', { ending: '.html' }), {}, 'Home / > Docs /docs.html > A'],
  [
    'without guesses, only names show',
    at('/p/42/x', named('Apollo')),
    { guess: false },
    'Home / > Apollo /p/42',
  ],
  ['a route wants no trail', at('/p/42/x', named(false)), {}, ''],
  [
    'a route gives the whole way',
    at('/p/42/x', named([{ label: 'Team', href: '/team' }, 'Open', 'Apollo'])),
    {},
    'Home / > Team /team > Open > Apollo /p/42 > X',
  ],
  [
    'a whole way may have its own Home',
    at(
      '/p/42',
      named(async () => [{ label: 'Start', href: '/' }, 'Apollo']),
    ),
    {},
    'Start / > Apollo',
  ],
  [
    'an address in labels vouches for its page',
    at('/a/b', { hasPage: (path) => path !== '/a' }),
    { labels: { '/a': { href: '/a' } } },
    'Home / > A /a > B',
  ],
  [
    'a parameter that the app checks takes only the value of the page',
    at('/de/settings/profile', {
      locale: 'de',
      hasPage: (path) =>
        hasPageAmong(['/[[lang=lang]]', '/[[lang=lang]]/settings/profile'])(path, { lang: 'de' }),
    }),
    {},
    'Home /de > Settings > Profile',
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

test('a server waits three seconds for a name, and then sends the guess', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const errors = [];
  const labels = { '/p/:id': () => new Promise(() => {}) };
  const settling = TrailModel.settle({ labels }, at('/p/42'), ({ message }) =>
    errors.push(message),
  );
  t.mock.timers.tick(3000);
  assert.equal(lineOf(await settling), 'Home / > P /p > 42');
  assert.match(errors.join(), /has not answered in 3 seconds/);
});

test('an error page has no list', async () => {
  const listOf = async (hasFailed) =>
    (
      await TrailModel.settle(
        { structuredData: true },
        at('/p/42', { origin: 'https://site.test', hasFailed }),
      )
    ).jsonLd;
  assert.deepEqual([!!(await listOf(false)), await listOf(true)], [true, undefined]);
});

test('development mode tells once of a name that a reload would lose', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  for (const [isDevelopment, below] of [[false], [true, named('Apollo')], [true]]) {
    const model = new TrailModel({ onChange() {} });
    model.render({}, at('/p/42', { isDevelopment, ...named('Apollo') }));
    for (const page of ['edit', 'print'])
      model.render({}, at(`/p/42/${page}`, { isDevelopment, ...below }));
  }
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments[0], /"\/p\/42" shows "42" and not "Apollo"/);
});

test('with inclusive, the crumb above a tab that has none is current, and names the document', async () => {
  const declarations = [
    { path: '/servers/5', crumb: 'Alpha' },
    { path: '/servers/5/metrics', crumb: null },
  ];
  const { crumbs, title } = await TrailModel.settle(
    { match: 'inclusive', pageTitle: '%s' },
    at('/servers/5/metrics', { declarations }),
  );
  assert.deepEqual([crumbs.at(-1).crumb.current, title], [true, 'Alpha']);
});

test('a build that does not know its site is asked for it once, and writes no list', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const listWith = async (url) =>
    (await TrailModel.settle({ structuredData: true, url }, at('/a', { isPrerendered: true })))
      .jsonLd;
  assert.match(await listWith('https://site.test'), /site\.test\/a/);
  assert.equal(warn.mock.callCount(), 0);
  assert.deepEqual([await listWith(), await listWith()], [undefined, undefined]);
  assert.equal(warn.mock.callCount(), 1);
});

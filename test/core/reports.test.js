import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  configure,
  CrumbStack,
  defineSitemap,
  renderTrail,
  renderTrails,
  resolveTrail,
  structuredData,
  trustedHtml,
} from 'bc-trail/server';
import { labels } from '../support/trails.js';

async function reportsOf(run) {
  const reports = [];
  await run({
    url: '/p/1',
    onError: ({ message }) => reports.push(message.replace('bc-trail: ', '')),
  });
  return reports;
}

test("another router's pattern is reported with our spelling, in a scope and in a route", async () => {
  for (const [pattern, ours] of Object.entries({
    '/p/[id]': '/p/:id',
    '/p/{id}/edit': '/p/:id/edit',
    '/p/{id:int}': '/p/:id',
    '/p/<int:id>': '/p/:id',
    '/p/$id': '/p/:id',
    '/p/:id(.:format)': '/p/:id',
    '/p/:id(\\d+)': '/p/:id',
    '/p{/:id}': '/p/:id',
    '/p/:id+': '/p/*',
    '/p/[...slug]': '/p/*',
    '/p/[[...slug]]': '/p/*',
  })) {
    const ending = `${JSON.stringify(pattern).replaceAll('\\\\', '\\')}, in another router's spelling. Write "${ours}".`;
    assert.deepEqual(
      await reportsOf((context) => resolveTrail([{ label: 'A', except: pattern }], context)),
      [`Crumb 1 ("A") has except ${ending}`],
    );
    assert.deepEqual(
      await reportsOf((context) =>
        defineSitemap({ a: { label: 'A', path: pattern } }).match('/p/1', context),
      ),
      [`Sitemap entry "a" has path ${ending}`],
    );
  }
});

test('our own patterns are not', async () => {
  const except = [
    '/p/:post-id/x',
    '/wiki/Saw_(tool)',
    '/c++',
    '/$5',
    '/wiki/Help:Contents',
    '/a/*',
  ];
  assert.deepEqual(
    await reportsOf((context) => resolveTrail([{ label: 'A', except }], context)),
    [],
  );
});

test('a link under another name is reported, and other extra fields are not', async () => {
  const crumbs = [
    { label: 'A', url: '/a' },
    { label: 'B', to: new URL('https://b.test') },
    { label: 'C', href: '/c', url: '/x' },
    { label: 'D', icon: 'x', link: true },
  ];
  assert.deepEqual(await reportsOf((context) => renderTrail(new CrumbStack(crumbs), context)), [
    'Crumb 1 ("A") has url "/a", which makes no link. Call it href.',
    'Crumb 2 ("B") has to "https://b.test/", which makes no link. Call it href.',
  ]);
});

test('braces that name nothing stay as typed', async () => {
  const label = '{constructor} {toString} {__proto__} {id}';
  assert.deepEqual(labels(await defineSitemap({ a: { path: '/:id', label } }).match('/7')), [
    label.replace('{id}', '7'),
  ]);
});

test('"false" is false in a crumb and in an option', async () => {
  const crumbs = await resolveTrail([{ label: 'a', current: 'false' }, { label: 'b' }], {
    capitalize: 'false',
  });
  assert.deepEqual(
    crumbs.map(({ label, current }) => [label, current]),
    [
      ['a', false],
      ['b', true],
    ],
  );
});

test('an error says where, what was given, and what to write', async () => {
  const A = [{ label: 'A' }];
  const stack = new CrumbStack(A);
  for (const [call, sentence] of [
    [
      () => stack.set([...A, ...A, { href: '/a' }]),
      'Crumb 3 (href "/a") has no label. Give it a label or an i18n key.',
    ],
    [() => stack.add(true), 'Crumb 2 has label true. Write text, a number, markup or a function.'],
    [
      () => stack.add('B', ['/b']),
      'Crumb 2 ("B") has href [...]. Write a string, a URL or a function.',
    ],
    [
      () => stack.add('B', '/', { key: () => {} }),
      'Crumb 2 ("B") has key () => {}. Write a string.',
    ],
    [
      () => stack.add('B', '/', { attributes: 'x' }),
      'Crumb 2 ("B") has attributes "x". Write an object.',
    ],
    [
      () => stack.add('B', '/', { match: { query: 1 } }),
      'Crumb 2 ("B") has match {...}. Write one of inclusive, exclusive, exact, force, none, or a query like "?a=1".',
    ],
    [
      () => stack.extend().add('B').update(7),
      'The call to update() has the patch 7. Write an object.',
    ],
    [() => stack.set([7]), 'Crumb 1 is 7. Write a crumb, such as { label: "A", href: "/a" }.'],
    [
      () => configure({ navigate: '/' }),
      'The call to configure() has navigate "/". Write a function.',
    ],
    [() => configure({ scope: 1 }), 'The call to configure() has scope 1. Write a string.'],
    [
      () => configure({ defaults: { maxItems: 0 } }),
      'The call to configure() has maxItems 0. Write a whole number from 1 up.',
    ],
    [
      () => configure({ defaults: { keepEnd: '1.5' } }),
      'The call to configure() has keepEnd "1.5". Write a whole number from 0 up.',
    ],
    [
      () => resolveTrail(A, { url: 'mailto:a' }),
      'The context has url "mailto:a". Write a path or an address, such as "/docs/".',
    ],
    [() => resolveTrail(A, null), 'The call has the context null. Write an object.'],
    [() => defineSitemap([]), 'The sitemap is [...]. Write an object with an entry for each key.'],
    [
      () => defineSitemap({ a: 'A' }),
      'Sitemap entry "a" is "A". Write a crumb, such as { label: "A", href: "/a" }.',
    ],
    [
      () => defineSitemap({ a: [...A, {}] }),
      'Crumb 2 of sitemap entry "a" has no label. Give it a label or an i18n key.',
    ],
    [() => defineSitemap({ a: { crumb: 1 } }), 'Sitemap entry "a" has crumb 1. Write a function.'],
    [
      () => defineSitemap({ a: { label: 'A', parent: {} } }).trail('a'),
      'The sitemap got an object as the parent of "a". Have infer give its key.',
    ],
    [
      () => structuredData([...A, {}]),
      'The call to structuredData() has crumbs [...]. Write the array that resolveTrail gives.',
    ],
    [
      () => renderTrail(A, { item: 'li' }),
      'The item option is "li". Write an object with tag, class or attributes.',
    ],
    [() => renderTrail(A, { item: { class: 1 } }), 'The item option has class 1. Write a string.'],
    [
      () => renderTrail(A, { separator: 1 }),
      'The call to renderTrail() has separator 1. Write text or trustedHtml.',
    ],
    [
      () => renderTrail(A, { indent: 17 }),
      'The call to renderTrail() has indent 17. Write spaces, tabs or a number up to 16.',
    ],
    [() => renderTrails(7), 'The call to renderTrails() has trails 7. Write an array of trails.'],
    [
      () => trustedHtml(7),
      'The call to trustedHtml() has the html 7. Write a string or a template.',
    ],
    [() => trustedHtml('a', 7), 'The call to trustedHtml() has the text 7. Write a string.'],
  ])
    await assert.rejects(async () => call(), {
      name: 'TypeError',
      message: `bc-trail: ${sentence}`,
    });
});

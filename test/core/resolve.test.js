import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configure, resolveTrail, structuredData } from 'bc-trail/core';
import { currentOf, deferred, labels, links } from '../support/trails.js';

const url = 'https://site.test/posts/7?a=1';

async function resolveWithErrors(inits) {
  const errors = [];
  return [
    await resolveTrail(inits, { url, onError: ({ message }) => errors.push(message) }),
    errors,
  ];
}

test('a crumb is plain, read-only data', async () => {
  const data = {};
  const [crumb] = await resolveTrail(
    [{ label: 0, href: new URL('https://other.test'), key: 'k', data }],
    { url },
  );
  assert.deepEqual(crumb, {
    label: '0',
    href: 'https://other.test/',
    key: 'k',
    current: true,
    external: true,
    data,
  });
  assert.throws(() => (crumb.label = 'B'), TypeError);
});

test('functions get the context, run once and run in parallel', async () => {
  const second = deferred();
  let calls = 0;
  const crumbs = await resolveTrail(
    [
      { label: () => (calls++, second.promise), href: async ({ url }) => url.search },
      {
        label: ({ user, locale, params }) => (
          second.resolve('First'),
          `${user} ${locale} ${params.id}`
        ),
        only: '/posts/:id',
      },
    ],
    { url, locale: 'de', user: 'admin' },
  );
  assert.deepEqual(links(crumbs), ['First ?a=1', 'admin de 7 undefined']);
  assert.equal(calls, 1);
});

test('only, except, if and unless choose the pages', async () => {
  const shown = async (scope, page) =>
    (await resolveTrail([{ label: 'A', ...scope }], { url: page })).length === 1;
  for (const [scope, page, expected] of [
    [{ only: '/admin/*' }, '/admin', true],
    [{ only: '/admin/*' }, '/admin/a/b', true],
    [{ only: '/admin/*' }, '/administer', false],
    [{ only: ['/a', '/posts/:id'] }, '/posts/7/', true],
    [{ only: '/posts/:id' }, '/posts', false],
    [{ only: '/posts/:id' }, '/posts/7/edit', false],
    [{ only: '/café' }, '/caf%C3%A9', true],
    [{ only: '/a/*', except: '/a/b' }, '/a/b', false],
    [{ if: false }, '/', false],
    [{ if: null }, '/', false],
    [{ if: async () => true }, '/', true],
    [{ unless: ({ url }) => url.pathname === '/' }, '/', false],
    [{ unless: false }, '/', true],
  ]) {
    assert.equal(await shown(scope, page), expected, `${JSON.stringify(scope)} on ${page}`);
  }
});

test('a failing function costs only its own crumb, and is reported once', async () => {
  const fail = (message) => () => {
    throw new Error(message);
  };
  const [crumbs, errors] = await resolveWithErrors([
    { label: 'Home', href: fail('href') },
    { label: fail('thrown'), placeholder: 'Stand-in' },
    { label: 'Guarded', unless: fail('unless') },
    { label: () => undefined, placeholder: 'Nothing' },
    { label: () => Promise.reject(new Error('rejected')) },
  ]);
  assert.deepEqual(labels(crumbs), ['Home', 'Stand-in', 'Nothing']);
  assert.equal(currentOf(crumbs), undefined);
  assert.deepEqual(
    errors.map((text) => /label/.exec(text)?.[0] ?? text),
    ['href', 'thrown', 'unless', 'label', 'rejected'],
  );
});

test('an unsafe or broken address gives plain text and a report', async () => {
  for (const href of [
    'javascript:alert(1)',
    ' JaVa\nScRiPt:x',
    '\x01javascript:x',
    '\u00a0data:,x',
    'vbscript:x',
    'blob:https://site.test/1',
    'http://[',
    () => 7,
  ]) {
    const [[crumb], errors] = await resolveWithErrors([{ label: 'A', href }]);
    assert.deepEqual([crumb.label, crumb.href], ['A', undefined]);
    assert.match(errors.join(), /href/);
  }
});

test("a function's label past the limit is cut and reported", async () => {
  const [[crumb], errors] = await resolveWithErrors([{ label: () => 'x'.repeat(20_000) }]);
  assert.equal(crumb.label.length, 10_000);
  assert.match(errors.join(), /10000 characters/);
});

test("the request's signal aborts pending functions", async () => {
  const controller = new AbortController();
  let given;
  const result = resolveTrail(
    [{ label: ({ signal }) => ((given = signal), new Promise(() => {})) }],
    { signal: controller.signal },
  );
  controller.abort();
  await assert.rejects(result, { name: 'AbortError' });
  assert.equal(given.aborted, true);
});

test('capitalize follows the language, and survives a malformed one', async () => {
  const first = async (label, locale) =>
    (await resolveTrail([{ label }], { capitalize: true, locale }))[0].label;
  assert.equal(await first('istanbul', 'tr-TR'), 'İstanbul');
  assert.equal(await first('«été» iOS', 'not a tag'), '«Été» iOS');
});

test('structured data lists linked crumbs and the last, without gaps or placeholders', async () => {
  const [crumbs] = await resolveWithErrors([
    { label: 'Home', href: '/' },
    { label: 'Text' },
    { label: () => Promise.reject(new Error()), href: '/x', placeholder: 'Stand-in' },
    { label: 'Last' },
  ]);
  const expected = {
    '@context': 'https://schema.org',
    '@type': 'BreadcrumbList',
    itemListElement: [
      { '@type': 'ListItem', position: 1, name: 'Home', item: 'https://site.test/' },
      { '@type': 'ListItem', position: 2, name: 'Last' },
    ],
  };
  assert.deepEqual(structuredData(crumbs), expected);
  assert.deepEqual(structuredData(crumbs, { url }), expected);
  assert.equal(structuredData(crumbs.slice(1)), null);
  assert.throws(
    () => structuredData([{ label: 'A', href: '/' }, { label: 'B' }]),
    /"A" has a relative.*as url/,
  );
});

test('labels that settle one by one cost work in proportion to their number', async () => {
  // Every round asks `translate` once for each crumb, which makes the work countable.
  let lookUps = 0;
  configure({ translate: () => void lookUps++ });
  const answers = Array.from({ length: 1000 }, deferred);
  const result = resolveTrail(
    answers.map(({ promise }) => ({ i18n: 'none', label: () => promise })),
  );
  for (const [i, { resolve }] of answers.entries()) {
    resolve(i);
    await new Promise(setImmediate);
  }
  assert.equal((await result)[999].label, '999');
  configure({ translate: null });
  assert.ok(lookUps < 100 * 1000, `${lookUps} look-ups`);
});

test('a crumb may bring its own params, and say that it is provisional', async () => {
  const [crumbs] = await resolveWithErrors([
    { label: 'Home', href: '/' },
    { label: 'Stand-in', href: '/a', provisional: true },
    { label: ({ params }) => params.id, params: { id: '7' }, href: '/b' },
  ]);
  assert.deepEqual(
    structuredData(crumbs).itemListElement.map(({ name }) => name),
    ['Home', '7'],
  );
});

import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { nameCrumb } from 'bc-trail';
import { locales } from 'bc-trail/locales';
import { configure, renderTrail, resolveTrail } from 'bc-trail/server';
import { currentOf, labels, links } from '../support/trails.js';

afterEach(() => configure({ defaults: null, messages: null, guess: null }));

const guessed = (url, context) => resolveTrail([], { url, auto: true, ...context });

test('ids, hashes, dates and versions stay as typed', async () => {
  for (const segment of [
    '550e8400-e29b-41d4-a716-446655440000',
    'e50e8400-e29b-41d4-a716-446655440000',
    'a1b2c3d',
    'deadbe7',
    '2024-01-15',
    '1_000',
    'SKU-1234',
    'v2',
    'v1.0',
    'v2.0.0-beta.1',
    '3.x',
    'dQw4w9WgXcQ',
    'cus_9s6XKzkNRiz8i3',
    'ck9x2a7b',
  ])
    assert.equal((await guessed(`/${segment}`))[1].label, segment);
});

test('words become a label, around what stays', async () => {
  for (const [segment, label] of Object.entries({
    'garden-tools.html': 'Garden tools',
    'top-10-saws': 'Top 10 saws',
    html5: 'Html5',
    'iPhone-tips': 'IPhone tips',
    'the-b2b4-plan': 'The b2b4 plan',
    'a.shtml': 'A',
    'a.html.gz': 'A.html.gz',
    facade: 'Facade',
    'READ-ME': 'READ ME',
    'node.js': 'Node.js',
    '2024-01-15-spring_sale': '2024-01-15 spring sale',
    'release-v1.2-notes': 'Release v1.2 notes',
    '-': '-',
    '%20': '%20',
  }))
    assert.equal((await guessed(`/${segment}`))[1].label, label);
});

test('a page of a list is one crumb, in the language', async () => {
  assert.deepEqual(links(await guessed('/blog/page/2')), [
    'Home /',
    'Blog /blog',
    'Page 2 /blog/page/2',
  ]);
  assert.deepEqual(labels(await guessed('/page/2b/homepage/2/pages/3')), [
    'Home',
    'Page',
    '2b',
    'Homepage',
    '2',
    'Pages',
    '3',
  ]);
  configure({ messages: locales });
  assert.deepEqual(labels(await guessed('/page/12/', { locale: 'de' })), [
    'Startseite',
    'Seite 12',
  ]);
});

test("a first segment that is the page's language is its home", async () => {
  for (const [segment, locale] of [
    ['de', 'de'],
    ['de', 'de-AT'],
    ['pt-br', 'pt-BR'],
    ['en_GB', 'en'],
    ['zh-hant', 'zh-TW'],
  ])
    assert.deepEqual(links(await guessed(`/${segment}/a/`, { locale })), [
      `Home /${segment}/`,
      `A /${segment}/a/`,
    ]);
  assert.deepEqual(labels(await guessed('/it/a', { locale: 'en' })), ['Home', 'It', 'A']);
  assert.deepEqual(labels(await guessed('/it-jobs/it', { locale: 'it' })), [
    'Home',
    'It jobs',
    'It',
  ]);
});

test('guess renames, unlinks and skips, and hears where each crumb comes from', async () => {
  const heard = [];
  const guess = (crumb, context) => {
    heard.push([crumb.label, crumb.href, ...Object.values(context)].join());
    return { api: { ...crumb, label: 'API' }, café: { label: crumb.label }, p: null }[
      context.segment
    ];
  };
  assert.deepEqual(links(await guessed('/app/api/caf%C3%A9/p/7', { base: '/app/', guess })), [
    'Home /app/',
    'API /app/api',
    'Café undefined',
    '7 /app/api/caf%C3%A9/p/7',
  ]);
  assert.deepEqual(heard.slice(0, 3), [
    'Home,/app/,,/,0',
    'Api,/app/api,api,/api,1',
    'Café,/app/api/caf%C3%A9,café,/api/caf%C3%A9,2',
  ]);
});

test("skipping the page's own crumb does not make its parent current", async () => {
  configure({ guess: (_, { segment }) => (segment === 'edit' ? null : undefined) });
  const crumbs = await guessed('/a/edit');
  assert.deepEqual([labels(crumbs), currentOf(crumbs)], [['Home', 'A'], undefined]);
  assert.equal(currentOf(await guessed('/edit/a')), 'A');
});

test('a guess that fails or is no crumb is reported, and the crumb stays', async () => {
  const errors = [];
  const guess = (_, { index }) => (index ? 'Text' : assert.fail('broken'));
  const crumbs = await guessed('/a', { guess, onError: ({ message }) => errors.push(message) });
  assert.deepEqual(labels(crumbs), ['Home', 'A']);
  assert.match(errors.join(), /^broken,bc-trail: The guess for "\/a" is "Text"\. Write a crumb/);
});

test('outside the base, Home is not the page', async () => {
  const crumbs = await guessed('/other', { base: '/app' });
  assert.deepEqual([links(crumbs), currentOf(crumbs)], [['Home /app'], undefined]);
});

test('renderTrail guesses before the given crumbs, once, and only when the call asks', async () => {
  const options = { url: '/a', auto: true };
  const expected =
    '<bc-trail role="navigation" aria-label="Breadcrumb" data-bc-label="Breadcrumb"><bc-crumb><a href="/">Home</a></bc-crumb><bc-crumb><a href="/a">A</a></bc-crumb><bc-crumb aria-current="page">Edit</bc-crumb></bc-trail>';
  assert.equal(renderTrail([{ label: 'Edit' }], options), expected);
  assert.equal(renderTrail(await resolveTrail([{ label: 'Edit' }], options), options), expected);
  assert.throws(() => renderTrail([], { auto: true }), /auto but no url/);
  configure({ defaults: { auto: true } });
  assert.deepEqual(
    [renderTrail([], { url: '/a' }), await resolveTrail([], { url: '/a' })],
    ['', []],
  );
});

test("a base that is relative, as SvelteKit's is, starts at the page", async () => {
  const options = { auto: true, url: '/shop/projects/42/tasks', base: '../..' };
  assert.deepEqual((await resolveTrail([], options)).map(({ href }) => href).slice(0, 2), [
    '/shop',
    '/shop/projects',
  ]);
  assert.match(renderTrail([], options), / base="\/shop"/);
});

test("two requests at once never see each other's names", async () => {
  const request = (name, delay) => {
    const takeBack = nameCrumb('/p/42', `Leaked ${name}`);
    const label = () => new Promise((resolve) => setTimeout(resolve, delay, name));
    return resolveTrail([], { auto: true, url: '/p/42', labels: { '/p/:id': label } }).finally(
      takeBack,
    );
  };
  const trails = await Promise.all([request('Apollo', 20), request('Gemini', 0)]);
  assert.deepEqual(
    trails.map((crumbs) => crumbs.at(-1).label),
    ['Apollo', 'Gemini'],
  );
});

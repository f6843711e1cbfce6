import assert from 'node:assert/strict';
import { test } from 'node:test';
import { presets, renderTrail, resolveTrail, structuredData, trustedHtml } from 'bc-trail/server';
import { elementsOf } from '../support/html.js';
import { links } from '../support/trails.js';

const ICON = trustedHtml('<svg width="1"></svg>');
const CRUMBS = [
  { label: 'File', order: 1, icon: '📄' },
  { label: 'Home', href: '/', icon: ICON, iconOnly: true },
  { label: 'Locked', href: '/locked', disabled: true, separator: '<:>' },
  {
    label: 'Saws',
    href: '/saws',
    menu: [
      { label: '<Axes>', href: '/axes' },
      { label: 'Bad', href: 'javascript:1' },
    ],
  },
];
const quiet = { onError() {} };
const find = (html, test) => elementsOf(html).filter(test);

test('every preset shows icons, leaves a disabled crumb unlinked, and sorts by order', () => {
  for (const preset of Object.keys(presets)) {
    const html = renderTrail(CRUMBS, { preset, ...quiet });
    const icons = find(html, ({ attributes }) => 'data-bc-icon' in attributes);
    assert.deepEqual(
      icons.map(({ attributes }) => attributes['aria-label'] ?? attributes['aria-hidden']),
      ['Home', 'true'],
      preset,
    );
    assert.deepEqual(
      find(html, ({ tag, attributes }) => tag === 'a' && attributes.href).map(
        ({ attributes }) => attributes.href,
      ),
      preset === 'element' ? ['/', '/saws'] : ['/', '/saws', '/axes'],
    );
    assert.doesNotMatch(html, /<Axes>|<:>|javascript/);
  }
});

test("a crumb's separator is written, unless a stylesheet draws them", () => {
  const separators = (options) =>
    find(
      renderTrail(CRUMBS, { ...quiet, ...options }),
      ({ attributes }) => attributes.class === 'separator' || attributes.separator,
    ).map(({ text, attributes }) => attributes.separator ?? text);
  assert.deepEqual(separators({ preset: 'inline' }), ['›', '<:>', '›']);
  assert.deepEqual(separators({ preset: 'inline', reverse: true }), ['‹', '<:>', '‹']);
  assert.deepEqual(separators({}), ['<:>']);
  assert.deepEqual(separators({ preset: 'bootstrap5' }), []);
});

test('resolved crumbs render like their inits, and neither a menu nor a disabled crumb is listed', async () => {
  const url = 'https://shop.example/';
  const resolved = await resolveTrail(CRUMBS, { url });
  assert.equal(renderTrail(resolved, quiet), renderTrail(CRUMBS, quiet));
  assert.deepEqual(
    structuredData(resolved).itemListElement.map(({ name }) => name),
    ['Home', 'Saws', 'File'],
  );
});

test('a menu that is not there yet is reported, and the trail stays', () => {
  const errors = [];
  const html = renderTrail([{ label: 'A', menu: async () => [] }], {
    onError: ({ message }) => errors.push(message),
  });
  assert.match(html, />A</);
  assert.match(errors.join(), /has a menu that gives a promise\. Await it/);
});

test('homeIcon and truncate work in plain HTML, with the full names', () => {
  const crumbs = [{ label: 'Home', href: '/' }, { label: 'quarterly-report-2026.xlsx' }];
  const html = renderTrail(crumbs, {
    preset: 'ol',
    homeIcon: true,
    truncate: 'middle',
    maxLength: 22,
  });
  assert.deepEqual(
    find(html, ({ attributes }) => attributes.role === 'img').map(({ attributes, text }) => [
      attributes['aria-label'],
      text,
    ]),
    [
      ['Home', ''],
      ['quarterly-report-2026.xlsx', 'quarterly-re…2026.xlsx'],
    ],
  );
});

test('the label names what renderCrumb shows, if that is an icon or a part of it', () => {
  const crumbs = ['Home', 'Gardening', 'Inbox'].map((label) => ({ label, href: '/' }));
  const html = renderTrail(crumbs, {
    preset: 'ol',
    renderCrumb: (_, i) => [ICON, 'Gard…', 'Inbox (3)'][i],
  });
  assert.deepEqual(
    find(html, ({ attributes }) => attributes.role === 'img').map(
      ({ attributes }) => attributes['aria-label'],
    ),
    ['Home', 'Gardening'],
  );
});

test('literal takes each segment as it is typed', async () => {
  const context = { auto: true, literal: true };
  const trail = await resolveTrail([], {
    ...context,
    url: '/en/my_notes%20a;b=c/page/2/index.html',
  });
  assert.deepEqual(links(trail), [
    'Home /',
    'en /en',
    'my_notes a;b=c /en/my_notes%20a;b=c',
    'page /en/my_notes%20a;b=c/page',
    '2 /en/my_notes%20a;b=c/page/2',
    'index.html /en/my_notes%20a;b=c/page/2/index.html',
  ]);
  const folder = await resolveTrail([], {
    auto: true,
    literal: true,
    url: '/docs/index.html',
    labels: { '/docs': 'Papers' },
  });
  assert.deepEqual(links(folder), ['Home /', 'Papers /docs', 'index.html /docs/index.html']);
});

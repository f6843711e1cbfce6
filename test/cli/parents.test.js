import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineSitemap } from 'bc-trail/core';
import { pageOf, siteOf } from '../support/sites.js';
import { links } from '../support/trails.js';

const NAMES = { index: 'Manual', install: 'Install', 'os/linux': 'Linux', saws: 'Saws' };
const a = (name, text = NAMES[name]) => `<a href="/${name}.html">${text}</a>`;

/** A site whose pages all have `around` before their text. */
function build(t, around, more = {}) {
  const files = Object.entries(NAMES).map(([name, title]) => [
    `${name}.html`,
    pageOf(`${title} | Manual`, { body: `${around}<main><h1>${title}</h1></main>` }),
  ]);
  const site = siteOf(t, { ...Object.fromEntries(files), ...more });
  return { ...site, ...site.build('--insert', 'auto') };
}

const INSTALL = `<li>${a('install')}<ul><li>${a('os/linux')}</li></ul></li>`;
const SAWS = `<ul><li>${a('saws')}</li></ul>`;
const box = (head, items = '') =>
  `<div class="entry"><div class="head">${head}</div><div class="below">${items}</div></div>`;

for (const [shape, menu] of Object.entries({
  items: `<nav><ul><li><span>Guide</span><ul>${INSTALL}</ul></li><li>Tools${SAWS}</li></ul></nav>`,
  'headings before lists': `<aside><h2>Menu</h2><h3>Guide</h3><ul>${INSTALL}</ul><p>Tools:</p>${SAWS}</aside>`,
  disclosures: `<nav><details><summary>Guide</summary><ul>${INSTALL}</ul></details><details><summary>Tools</summary>${SAWS}</details></nav>`,
  'drop-downs outside a nav': `<ul class="nav"><li><a href="#">Guide ▾</a><ul>${INSTALL}</ul></li><li><button>Tools</button>${SAWS}</li></ul>`,
  'items that only hold a title or a list': `<nav><ol><li class="part-title">Guide</li><li>${a('install')}</li><li><ol><li>${a('os/linux')}</li></ol></li><li><h4>Tools</h4></li><li>${a('saws')}</li></ol></nav>`,
  'boxes without lists': `<nav>${box('<h2>Guide</h2>', box(a('install'), box(a('os/linux'))))}${box('<h2>Tools</h2>', box(a('saws')))}</nav>`,
})) {
  test(`a menu of ${shape} gives parents and groups, whatever the folders`, (t) => {
    const site = build(t, menu);
    assert.deepEqual(
      [site.trail('os/linux.html'), site.links('os/linux.html'), site.trail('saws.html')],
      ['Home > Guide > Install > Linux', ['/', '/install.html'], 'Home > Tools > Saws'],
    );
    assert.match(site.stdout, /^Parents: 3 from the menu\.$/m);
  });
}

for (const [name, list] of Object.entries({
  'a footer': `<footer><nav><h2>Company</h2><ul>${INSTALL}</ul><h2>Legal</h2>${SAWS}</nav></footer>`,
  "a page's contents": `<nav><ul><li>${a('install')}<ul><li><a href="/os/linux.html#a">A</a></li></ul></li></ul></nav>`,
  'a list in the text': `<article><ul>${INSTALL}</ul></article>`,
  'a selection': `<aside><h2>Recent pages</h2><ul><li>${a('os/linux')}</li></ul><h2>Tags</h2>${SAWS}</aside>`,
  'a switch of versions':
    '<nav><ul><li>Version<ul><li><a href="">1.0</a></li></ul></li></ul></nav>',
  "a menu's title": `<nav><h2>Inhalt</h2><ul>${Object.keys(NAMES)
    .map((name) => `<li>${a(name)}</li>`)
    .join('')}</ul></nav>`,
})) {
  test(`${name} is no hierarchy`, (t) =>
    assert.equal(build(t, list).trail('os/linux.html'), 'Home > Linux'));
}

test("a menu names a page, and a section's menu hangs under that section", (t) => {
  const menu =
    '<nav><ul><li>Start<ul><li><a href="/docs/a.html">First</a></li></ul></li><li><a href="/docs/b.html">B</a></li></ul></nav>';
  const page = (title) => pageOf(`${title} | Manual`, { body: `${menu}<h1>${title}</h1>` });
  const site = build(t, '', {
    'docs/index.html': page('Docs'),
    'docs/a.html': page('A long title'),
    'docs/b.html': page('B'),
  });
  assert.deepEqual(
    [site.trail('docs/a.html'), site.trail('docs/b.html')],
    ['Home > Docs > Start > First', 'Home > Docs > B'],
  );
});

test('--sitemap has the same tree, groups included', async (t) => {
  const site = build(t, `<nav><ul><li>Guide<ul>${INSTALL}</ul></li></ul></nav>`);
  site.build('--sitemap', site.path('map.json'));
  const { $version, ...entries } = JSON.parse(site.read('map.json'));
  assert.deepEqual(
    [$version, links(await defineSitemap(entries).match('/os/linux.html'))],
    [1, ['Home /', 'Guide undefined', 'Install /install.html', 'Linux /os/linux.html']],
  );
});

const STEPS = [
  ['Start', '/'],
  ['Install', '/install.html'],
  ['On Linux', '/os/linux.html'],
];
for (const [kind, shows, isList, html] of [
  [
    'a nav',
    true,
    false,
    `<nav aria-label="Breadcrumb"><ol><li><a href="../">Start</a> /</li><li>${a('install')}</li><li>On Linux</li><li><a href="linux.txt">Source</a></li></ol></nav>`,
  ],
  [
    'JSON-LD',
    false,
    true,
    `<script type="application/ld+json">${JSON.stringify({
      '@type': 'BreadcrumbList',
      itemListElement: STEPS.map(([name, path], i) => ({
        position: i + 1,
        name,
        item: `https://site.test${path}`,
      })),
    })}</script>`,
  ],
  [
    'microdata',
    true,
    true,
    `<ol itemscope itemtype="https://schema.org/BreadcrumbList">${STEPS.map(
      ([name, path]) =>
        `<li itemprop="itemListElement"><a itemprop="item" href="${path}"><span itemprop="name">${name}</span></a></li>`,
    ).join('')}</ol>`,
  ],
]) {
  test(`a page's own breadcrumb as ${kind} gives its parents, and no second list`, (t) => {
    const site = build(t, '', {
      'os/linux.html': pageOf('Linux | Manual', { body: `${html}<h1>Linux</h1>` }),
    });
    assert.equal(site.trail('os/linux.html'), shows ? '' : 'Home > Install > On Linux');
    assert.equal(
      /^Warning: os\/linux.html: It shows a breadcrumb of its own[^\n]*\n$/.test(site.stderr),
      shows,
    );
    site.build('--before', 'h1', '--site', 'https://site.test');
    assert.equal(site.trail('os/linux.html'), 'Home > Install > On Linux');
    assert.equal(site.read('os/linux.html').includes('ld+json" data-bc-built'), !isList);
  });
}

test('microdata that stands apart from the breadcrumb that shows gets no second list', (t) => {
  const shown = `<nav aria-label="Breadcrumb"><a href="../">Start</a> ${a('install')}</nav>`;
  const microdata = '<div itemscope itemtype="https://schema.org/BreadcrumbList"></div>';
  const site = build(t, '', {
    'os/linux.html': pageOf('Linux | Manual', { body: `${shown}<h1>Linux</h1>${microdata}` }),
  });
  site.build('--replace', 'nav', '--site', 'https://site.test');
  assert.equal(site.trail('os/linux.html'), 'Home > Install > Linux');
  assert.doesNotMatch(site.read('os/linux.html'), /ld\+json/);
});

test('a post hangs under its section, and the second page of a list under the first', (t) => {
  const page = (title, { head, menu = '' } = {}) =>
    pageOf(`${title} | Manual`, { head, body: `${menu}<h1>${title}</h1>` });
  const section = (name) => ({ head: `<meta property="article:section" content="${name}">` });
  const site = build(t, '', {
    'posts/index.html': page('Posts'),
    'posts/page/2/index.html': page('Posts'),
    '2024/03/02/a.html': page('A', section('posts')),
    '2024/03/02/b.html': page('B', {
      menu: '<nav><a href="/">Start</a><a class="active" href="/posts/">Posts</a></nav>',
    }),
    '2024/03/02/c.html': page('C', section('news')),
  });
  assert.deepEqual(
    ['2024/03/02/a.html', '2024/03/02/b.html', '2024/03/02/c.html', 'posts/page/2/index.html'].map(
      site.trail,
    ),
    ['Home > Posts > A', 'Home > Posts > B', 'Home > News > C', 'Home > Posts > Page 2'],
  );
});

test('a flat site is told so, with the remedy', (t) => {
  const more = Object.fromEntries(
    [...'abcd'].map((name) => [`${name}.html`, pageOf(name, { body: `<h1>${name}</h1>` })]),
  );
  assert.match(build(t, '', more).stdout, /came out flat.*rel="up"/);
  assert.doesNotMatch(build(t, `<nav><ul>${INSTALL}</ul></nav>`, more).stdout, /flat/);
});

test('a site that has levels but no home is not called flat', (t) => {
  const page = (name, up = '') => [`${name}.html`, pageOf(name, { body: `${up}<h1>${name}</h1>` })];
  const pages = [...'abcde'].map((name) => page(name));
  const site = siteOf(
    t,
    Object.fromEntries([...pages, page('f', '<a rel="up" href="a.html">a</a>')]),
  );
  const { stdout, stderr } = site.build('--insert', 'auto');
  assert.equal(site.trail('f.html'), 'a > f');
  assert.match(stderr, /have no home/);
  assert.doesNotMatch(stdout, /flat/);
});

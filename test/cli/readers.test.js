import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageOf, siteOf } from '../support/sites.js';

const NAMES = { index: 'Manual', tools: 'Tools', saw: 'Saw', axe: 'Axe', care: 'Care' };
const a = (name, text = NAMES[name]) => `<a href="${name}.html">${text}</a>`;

/** Gives a site in which each page has `around` before its text, and `bodies` replace whole pages. */
function build(t, { around = '', bodies = {}, config = {} }) {
  const all = {
    ...Object.fromEntries(
      Object.entries(NAMES).map(([name, title]) => [name, `${around}<h1>${title}</h1>`]),
    ),
    ...bodies,
  };
  const files = Object.entries(all).map(([name, body]) => [
    `${name}.html`,
    pageOf(NAMES[name] ?? name, { body }),
  ]);
  const site = siteOf(t, Object.fromEntries(files));
  site.build('--insert', 'auto', ...site.config(config));
  return site;
}
const trailOfSaw = (t, body) => build(t, { bodies: { saw: body } }).trail('saw.html');

for (const [way, html] of Object.entries({
  'words before it': `<b>Next:</b> ${a('axe')} <b>Up:</b> ${a('tools')}`,
  'words in a line': `<p>Next: ${a('axe')}, Up: ${a('tools')}</p>`,
  'a picture': a('tools', '<img src="u.png" alt="up">'),
  'its text, in a pager': `<div>${a('axe', 'Prev')} | ${a('tools', 'Up')}</div>`,
}))
  test(`a link says Up by ${way}`, (t) =>
    assert.equal(trailOfSaw(t, `${html}<h1>Saw</h1>`), 'Home > Tools > Saw'));

for (const [kind, html] of Object.entries({
  'a page named Up': `<p>${a('tools', 'Up')}</p><h1>Saw</h1>`,
  'prose that ends in "up:"': `<h1>Saw</h1><p>To set it up: ${a('tools')}</p>`,
  'a link within a heading': `<h1>${a('tools')} that cut</h1>`,
  'a list of definitions in prose': `<h1>Saw</h1><dl><dt>Options</dt><dd><dl><dt>--fast</dt><dd>As in ${a('saw')}.</dd></dl></dd></dl>`,
  'a picker': `<header><ul><li><a href="#">► Index</a><div class="picker"><ul><li>${a('saw')}</li></ul></div></li></ul></header><h1>Saw</h1>`,
  'a toggle named Index': `<nav><ul><li><a href="#">► Index</a><ul><li>${a('saw')}</li></ul></li></ul></nav><h1>Saw</h1>`,
}))
  test(`${kind} is no hierarchy`, (t) => assert.equal(trailOfSaw(t, html), 'Home > Saw'));

test('a heading made of links is a path', (t) => {
  assert.equal(
    trailOfSaw(t, `<h1>${a('index', 'Lib')}${a('tools')}sharpen</h1>`),
    'Home > Tools > sharpen',
  );
  assert.equal(trailOfSaw(t, `<h1>${a('tools')}::sharpen</h1>`), 'Home > Tools > sharpen');
  assert.equal(
    trailOfSaw(t, `${a('tools', '<h2>All tools</h2>')}<h2>Saw</h2>`),
    'Home > All tools > Saw',
  );
});

const LISTS = `<p>Basics</p><ul><li>${a('saw')}</li><li>${a('axe')}</li></ul><p>Upkeep</p><ul><li>${a('care')}</li></ul>`;
for (const [open, close] of [
  ['<nav>', '</nav>'],
  [`<nav>${a('index')}`, '</nav>'],
  ['<div class="sidebar">', '</div>'],
  ['<div id="toc">', '</div>'],
  ['<aside><div><h2>Manual</h2>', '</div></aside>'],
])
  test(`captions before lists are groups, in ${open}`, (t) => {
    const site = build(t, { around: open + LISTS + close });
    assert.deepEqual(
      [site.trail('axe.html'), site.trail('care.html')],
      ['Home > Basics > Axe', 'Home > Upkeep > Care'],
    );
  });

test('the configuration names a menu that does not look like one', (t) => {
  const around = `<div id="left">${LISTS}</div>`;
  assert.equal(build(t, { around }).trail('axe.html'), 'Home > Axe');
  assert.equal(
    build(t, { around, config: { menu: '#left' } }).trail('axe.html'),
    'Home > Basics > Axe',
  );
});

const NESTED = `<ol><li class="part-title">Guide</li><li>1. ${a('tools')}</li><li><ol><li>${a('saw', 'Saws')}</li><li>${a('axe')}</li></ol></li><li>${a('care')}</li></ol>`;

test('a contents page is read, and one in a frame names the pages too', (t) => {
  const named = build(t, { bodies: { toc: `<h1>Contents</h1>${NESTED}` } });
  const framed = build(t, {
    around: '<iframe src="side.html"></iframe>',
    bodies: { side: NESTED },
  });
  assert.deepEqual(
    [named.trail('saw.html'), framed.trail('saw.html')],
    ['Home > Tools > Saw', 'Home > Tools > Saws'],
  );
});

test("a home page's nested links are read, but not its headings", (t) => {
  const site = build(t, { bodies: { index: `<h2>Popular</h2>${NESTED}<h2>New</h2>${a('care')}` } });
  assert.equal(site.trail('saw.html'), 'Home > Tools > Saw');
});

test('a configured contents page gives its headings as groups, and passes over prose', (t) => {
  const tools = `<h1>Tools</h1><p>Read ${a('care')} first.</p><h2>Cutting</h2><h3>By hand</h3>
    <dl><dt>${a('saw')}</dt><dd>Not like an ${a('axe')}.</dd></dl><h2>Splitting</h2><ul><li>${a('axe')}: heavy</li></ul>`;
  const site = build(t, { bodies: { tools }, config: { contents: 'tools.html' } });
  assert.deepEqual(['saw.html', 'axe.html', 'care.html'].map(site.trail), [
    'Home > Tools > Cutting > By hand > Saw',
    'Home > Tools > Splitting > Axe',
    'Home > Care',
  ]);
});

test('a post hangs under the categories that it links to, and not those of its sidebar', (t) => {
  const category = (path, name) =>
    `<a class="article-category-link" href="/categories/${path}/">${name}</a>`;
  const sidebar = `<aside><div class="widget">${category('news', 'News')}</div></aside>`;
  const post = (links) => `${sidebar}<article><div>${links}</div><h1>Post</h1></article>`;
  const site = build(t, {
    bodies: {
      'categories/news/index': '',
      'categories/garden/index': '',
      'categories/garden/trees/index': '',
      '2024/03/02/a': post(`${category('garden', 'Garden')}►${category('garden/trees', 'Trees')}`),
      '2024/03/02/b': post(''),
    },
  });
  assert.deepEqual(['2024/03/02/a.html', '2024/03/02/b.html'].map(site.trail), [
    'Home > Garden > Trees > 2024/03/02/a',
    'Home > 2024/03/02/b',
  ]);
});

test('a category without a page is an unlinked group, also where its toggle leads to its first page', (t) => {
  const item = (name) => `<li>${a(name)}</li>`;
  const around = `<nav><ul><li><a role="button" href="saw.html">Cutting</a><ul>${item('saw')}${item('axe')}</ul></li><li>Care<ul>${item('care')}${item('tools')}</ul></li></ul></nav>`;
  const site = build(t, { around });
  assert.deepEqual(
    [site.trail('axe.html'), site.links('axe.html')],
    ['Home > Cutting > Axe', ['index.html']],
  );
  assert.deepEqual(['care.html', 'tools.html'].map(site.trail), [
    'Home > Care',
    'Home > Care > Tools',
  ]);
});

test('a step of a breadcrumb that its microdata leaves out is a group', (t) => {
  const saw = `<ul class="breadcrumbs" itemscope itemtype="https://schema.org/BreadcrumbList"><li>${a('index')}</li><li><span>Cutting</span></li><li itemprop="itemListElement"><span itemprop="name">Saw</span></li></ul>`;
  const site = build(t, { bodies: { saw } });
  assert.match(site.tree().stdout, /Cutting {2}\(a group.*\n.*└─ Saw /);
});

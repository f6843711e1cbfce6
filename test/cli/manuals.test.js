// The shapes of real manuals, made small.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageOf, siteOf } from '../support/sites.js';

const article = (title, before = '', heading = title) =>
  pageOf(title, { body: `${before}<main><h1>${heading}</h1></main>` });
const linkTo = ([href, label]) => `<li><a href="${href}">${label}</a></li>`;
const menuOf = (groups) =>
  `<nav>${Object.entries(groups)
    .map(([name, links]) => `<div><h2>${name}</h2><ul>${links.map(linkTo).join('')}</ul></div>`)
    .join('')}</nav>`;

function build(t, files, ...args) {
  const site = siteOf(t, { 'index.html': article('Site'), ...files });
  return { ...site, ...site.build(...(args.length ? args : ['--insert', 'auto'])) };
}

const [HOME, DOCS] = ['<a href="../index.html">Site</a>', '<a href="../docs.html">Docs</a>'];
const around = (markup) => ({ 'docs.html': article('Docs'), 'docs/x.html': article('X', markup) });

for (const markup of [
  `<div>${HOME} » ${DOCS} » X</div>`,
  `<div class="top"><span class="parents">${HOME}/ ${DOCS}/ </span> X</div>`,
  `<div class="related"><ul><li><a href="y.html">next</a> |</li><li>${HOME} &#187;</li><li>${DOCS} &#187;</li></ul></div>`,
  `<div id="sub">&lt; <a href="/">Site</a> | <a href="/docs">Docs</a></div>`,
])
  test(`a trail without a name gets no second one, and its advice replaces it: ${markup}`, (t) => {
    const site = build(t, around(markup));
    assert.equal(site.trail('docs/x.html'), '');
    site.build('--replace', JSON.parse(/--replace (".*")/.exec(site.stderr)[1]));
    assert.equal(site.trail('docs/x.html'), 'Home > Docs > X');
  });

for (const markup of [
  `<div>${HOME} / ${DOCS} / <a href="../about.html">About</a></div>`,
  `<div>${HOME} | ${DOCS}</div>`,
  '<div><a href="w.html">Back</a> | <a href="../index.html">Next</a> »</div>',
  `<div>To sign in, go to ${HOME} > Account.</div>`,
])
  test(`this is no trail: ${markup}`, (t) =>
    assert.equal(build(t, around(markup)).trail('docs/x.html'), 'Home > Docs > X'));

test('a heading names a page whose title tells nothing', (t) => {
  const site = build(t, {
    'a.html': article('FAQ', '', 'Installing'),
    'b.html': article('FAQ', '', 'Running'),
    'c.html': article('Section 4.30', '', 'Sorting'),
    'd.html': article('Limits', '', 'What it cannot do'),
  });
  assert.deepEqual(
    [...'abcd'].map((name) => site.trail(`${name}.html`)),
    ['Home > Installing', 'Home > Running', 'Home > Sorting', 'Home > Limits'],
  );
});

test('the pages of a part with its own menu hang under that part', (t) => {
  const top = menuOf({ Links: [['index.html', 'Site']], Guide: [['setup.html', 'Setup']] });
  const part = (first) =>
    menuOf({
      Links: [['../index.html', 'Site'], first],
      Guide: [
        ['a.html', 'A'],
        ['b.html', 'B'],
      ],
    });
  const [config, tribes] = [
    ['index.html', 'Reference'],
    ['intro.html', 'Intro'],
  ].map(part);
  const site = build(t, {
    'setup.html': article('Setup', top),
    'config/index.html': article('Reference', config),
    'config/a.html': article('A', config),
    'tribes/intro.html': article('Intro', tribes),
    'tribes/b.html': article('B', tribes),
  });
  assert.deepEqual(['setup.html', 'config/a.html', 'tribes/b.html'].map(site.trail), [
    'Home > Guide > Setup',
    'Home > Reference > Guide > A',
    'Home > Tribes > Guide > B',
  ]);
});

test('a group that is named after its first page links to that page', (t) => {
  const menu = menuOf({
    'User Guide': [
      ['/guide/', 'User Guide'],
      ['/guide/cli.html', 'CLI'],
    ],
    About: [['/licence.html', 'Licence']],
  });
  const site = build(t, {
    'guide/index.html': article('User Guide', menu),
    'guide/cli.html': article('CLI', menu),
  });
  assert.equal(site.trail('guide/cli.html'), 'Home > User Guide > CLI');
  assert.deepEqual(site.links('guide/cli.html'), ['/', '/guide/']);
});

test("a heading of links wins over a sidebar's list of like pages", (t) => {
  const sidebar = menuOf({ Methods: [['a.html', 'a']], Signals: [['s.html', 's']] });
  const heading = '<a href="index.html">Site</a> › <a href="font.html">Font</a> › a';
  const site = build(t, { 'font.html': article('Font'), 'a.html': article('a', sidebar, heading) });
  assert.equal(site.trail('a.html'), 'Home > Font > a');
});

test('lines of contents have their level in a class', (t) => {
  const line = (level, name) =>
    `<div class="toc-h${level}"><a href="${name}.html">${name}</a></div>`;
  const site = build(t, {
    'contents.html': article('Contents') + line(1, 'a') + line(2, 'b') + line(1, 'c'),
    ...Object.fromEntries([...'abc'].map((name) => [`${name}.html`, article(name)])),
  });
  assert.deepEqual(['b.html', 'c.html'].map(site.trail), ['Home > a > b', 'Home > c']);
});

test('a page without a heading gets its trail at the top of its main region', (t) => {
  const site = build(t, { 'a.html': pageOf('A', { body: '<div role="main"><p>Text</p></div>' }) });
  assert.match(site.read('a.html'), /role="main"><bc-trail.*<\/bc-trail><p>Text/s);
});

test("Home leaves a frameset, and the menu's frame gets no trail", (t) => {
  const site = build(t, {
    'index.html':
      '<title>Site</title><frameset><frame src="menu.html"><frame name="main" src="a.html"></frameset>',
    'menu.html': pageOf('Menu', { head: '<base target="main">', body: '<h2>Menu</h2>' }),
    'a.html': article('A'),
  });
  assert.match(site.read('a.html'), /<a [^>]*target="_top"[^>]*>Home/);
  assert.equal(site.trail('menu.html'), '');
});

test('without a frameset, a page whose links open in a named window keeps its trail', (t) => {
  const page = pageOf('A', { head: '<base target="docs">', body: '<h1>A</h1>' });
  assert.equal(build(t, { 'a.html': page }).trail('a.html'), 'Home > A');
});

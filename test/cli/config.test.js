import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { test } from 'node:test';
import { COMMAND, pageOf, siteOf } from '../support/sites.js';

const article = (title, { head, before = '' } = {}) =>
  pageOf(title, { head, body: `${before}<h1>${title}</h1>` });
const up = (href) => ({ head: `<link rel="up" href="${href}">` });

const PAGES = {
  'start.html': article('Start'),
  'commands.html': article('Commands'),
  'git-add.html': article('add', up('start.html')),
  'git-am.html': article('am'),
  'drafts/new.html': article('New'),
};
const CONFIG = {
  $version: 1,
  insert: ' Auto',
  home: 'start.html',
  parents: { 'git-*.html': 'commands.html', './git-am.html': 'git-add.html' },
  labels: { 'start.html': 'Manual <1>' },
  exclude: ['drafts/**'],
  attributes: { separator: '/', 'max-items': 3, class: 'wide' },
};

test('the configuration names the home, parents and labels, and wins over the pages', (t) => {
  const site = siteOf(t, PAGES);
  site.build('--insert', 'auto');
  const { status, stdout, stderr } = site.build(...site.config(CONFIG), '--strict');
  assert.deepEqual([status, stderr], [0, '']);
  assert.equal(site.trail('git-am.html'), 'Manual <1> > Commands > add > am');
  assert.match(
    site.read('git-am.html'),
    /<bc-trail auto="" separator="\/" max-items="3" class="wide"/,
  );
  assert.equal(site.read('drafts/new.html'), PAGES['drafts/new.html']);
  assert.match(stdout, /1 excluded page.*2 from the configuration/s);
});

test('tree shows each parent with its source, and what is left out, and writes nothing', (t) => {
  const menu = '<nav><ul><li>Tools<ul><li><a href="saw.html">Saw</a></li></ul></li></ul></nav>';
  const site = siteOf(t, { ...PAGES, 'saw.html': article('Saw', { before: menu }) });
  const args = site.config(CONFIG);
  const before = site.snapshot();
  assert.deepEqual(
    site
      .tree(...args)
      .stdout.split('\n')
      .slice(0, 12),
    [
      'Manual <1>  (start.html)',
      '├─ Commands  (commands.html, from folders)',
      '│  └─ add  (git-add.html, from the configuration)',
      '│     └─ am  (git-am.html, from the configuration)',
      '└─ Tools  (a group, from the menu)',
      '   └─ Saw  (saw.html, from the menu)',
      '',
      'These get no trail:',
      '  drafts/new.html: excluded page',
      '  start.html: home page',
      '',
      'Read 6 pages.',
    ],
  );
  assert.deepEqual(site.snapshot(), before);
});

for (const [kind, encode] of Object.entries({
  'a byte order mark and Windows line ends': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
}))
  test(`the file in the working folder is read, also with ${kind}, and flags win over it`, (t) => {
    const config = { ...CONFIG, labels: { 'start.html': 'Café' } };
    const site = siteOf(t, {
      ...PAGES,
      'bc-trail.config.json': encode(JSON.stringify(config, null, 2)),
    });
    spawnSync(process.execPath, [COMMAND, 'build', '.', '--before', 'h1'], { cwd: site.root });
    assert.deepEqual(
      [site.trail('start.html'), site.trail('commands.html')],
      ['Café', 'Café > Commands'],
    );
  });

test('a wrong file gets a sentence that names the cause, and nothing is written', (t) => {
  const site = siteOf(t, PAGES);
  for (const [json, status, sentence] of [
    [{ parent: {} }, 2, /unknown key "parent"\. Write "parents"/],
    [{ toString: 1 }, 2, /unknown key "toString"/],
    [[], 2, /Write an object/],
    [{ $version: 2 }, 2, /\$version 2, and this bc-trail reads version 1/],
    [{ menu: 'a[' }, 2, /menu "a\["\. Write a CSS selector/],
    [{ labels: { 'a.html': 3 } }, 2, /labels\["a.html"\] 3\. Write a label/],
    [{ 'a\u009b2J': 1 }, 2, /unknown key "a\?2J"/],
    [{ strict: 'yes' }, 2, /strict "yes"\. Write true or false/],
    [{ before: 'h1' }, 2, /both insert and before/],
    [{ attributes: { seperator: '/' } }, 2, /unknown attribute "seperator"\. Write "separator"/],
    [{ attributes: { onclick: 'x' } }, 2, /unknown attribute "onclick"/],
    [{ attributes: { overflow: 'hide' } }, 2, /overflow "hide"\. Write one of/],
    [{ attributes: { reverse: true }, script: 'lite' }, 2, /"reverse" needs the script "full"/],
    [{ home: 'strat.html' }, 2, /home "strat.html", which is no page .* nearest is "start.html"/],
    [{ home: 'drafts/new.html', exclude: 'drafts/' }, 2, /and also excludes it/],
    [
      { parents: { 'git-am.html': 'commands.html', 'commands.html': 'git-am.html' } },
      2,
      /form the cycle commands.html > git-am.html > commands.html/,
    ],
  ]) {
    const args = site.config(Array.isArray(json) ? json : { insert: 'auto', ...json });
    const before = site.snapshot();
    const result = site.build(...args);
    assert.match(result.stderr, sentence);
    assert.deepEqual([result.status, site.snapshot()], [status, before]);
  }
  site.write('config.json', Buffer.from('{ "labels": { "*": "Café" } }', 'latin1'));
  assert.match(site.build('--config', site.path('config.json')).stderr, /Save it as UTF-8/);
  site.write('config.json', '{ "insert": "auto", }');
  assert.match(
    site.build('--config', site.path('config.json')).stderr,
    /a comma after the last item/,
  );
  assert.match(site.build('--config', site.path('gone.json')).stderr, /a file that exists/);
});

test('a glob or selector that matches nothing is named, which fails only a strict run', (t) => {
  const site = siteOf(t, PAGES);
  const args = site.config({
    ...CONFIG,
    menu: '#side',
    contents: 'commands.html',
    labels: { 'svn-*': 'X' },
    exclude: 'old/**',
  });
  const { status, stderr } = site.build(...args);
  assert.match(
    stderr,
    /labels, "svn-\*" matches no.*exclude, "old\/\*\*".*menu "#side".*contents, "commands.html"/s,
  );
  assert.deepEqual([status, site.build(...args, '--strict').status], [0, 1]);
});

test("an attribute that lite lacks links the full script, and the file's sitemap is in the site", (t) => {
  const site = siteOf(t, PAGES);
  site.build(...site.config({ ...CONFIG, attributes: { 'home-icon': true } }));
  assert.match(site.read('git-am.html'), /bc-trail\.min\.js.*<bc-trail auto="" home-icon=""/);
  site.build(...site.config({ sitemap: 'data/crumbs.json', home: 'start.html' }));
  assert.equal(JSON.parse(site.read('data/crumbs.json'))['/git-am.html'].parent, '/start.html');
});

test('the schema has just the keys that the command takes', (t) => {
  const site = siteOf(t, PAGES);
  const keys = Object.keys(JSON.parse(readFileSync('dist/config.schema.json')).properties);
  const flags = site.tree('--help').stdout.match(/(?<=^ {2}--)(?!config)\w+/gm);
  for (const key of [...flags, ...Object.keys(CONFIG), 'menu', 'contents'])
    assert.ok(keys.includes(key), key);
  for (const key of keys)
    assert.doesNotMatch(site.tree(...site.config({ [key]: null })).stderr, /unknown key/);
});

test('the home is the page that index.html links to, or the top of the links up', (t) => {
  const linked = siteOf(t, PAGES);
  symlinkSync('commands.html', linked.path('index.html'));
  const chained = siteOf(t, { ...PAGES, 'git-am.html': article('am', up('git-add.html')) });
  for (const site of [linked, chained]) assert.equal(site.build('--insert', 'auto').stderr, '');
  assert.deepEqual(
    [linked.trail('git-am.html'), linked.links('git-am.html')],
    ['Home > am', ['commands.html']],
  );
  assert.deepEqual(
    [chained.trail('git-am.html'), chained.trail('commands.html')],
    ['Home > add > am', 'Home > Commands'],
  );
});

test('labelFrom names a page, after labels and its own tag', (t) => {
  const named = (name, head) =>
    pageOf('Title', { head, body: `<h1>Site</h1><b class="name">${name}</b>` });
  const site = siteOf(t, {
    'index.html': named('Front'),
    'a.html': named('Axes &amp; more'),
    'b.html': named('B', '<meta name="bc-label" content="Tagged">'),
    'c.html': named('C'),
  });
  const config = { insert: 'body', labelFrom: '.name', labels: { 'c.html': 'Configured' } };
  assert.equal(site.build(...site.config(config)).stderr, '');
  assert.deepEqual(['a.html', 'b.html', 'c.html'].map(site.trail), [
    'Home > Axes & more',
    'Home > Tagged',
    'Home > Configured',
  ]);
  assert.match(site.tree(...site.config({ labelFrom: 'i' })).stderr, /No page has text in "i"/);
});

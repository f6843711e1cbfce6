import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { setImmediate as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { COMMAND, pageOf, siteOf, TRAIL } from '../support/sites.js';

const article = (title, options) => pageOf(title, { body: `<h1>${title}</h1>`, ...options });

const PIECES = [
  ...[
    '<main>',
    '</main>',
    '<div class=flex>',
    '</div>',
    '<p>Caf\xe9 au lait',
    '</p>',
    '\r\n',
    '\t',
  ],
  ...['<H1 title="a>b">Saw</H1>', '<h2>Axe</h1>', '<h4>Hoe', '<a href=#top>', '</a>', '</br>'],
  ...['<ul><li>', '</ul>', '<table><tr><td>', '</table>', '<!-- <h1> -->', '<!--', '-->', '<', '&'],
  ...[
    '<svg><title>x</title>',
    '</svg>',
    '<template>',
    '</template>',
    '<script>"<h1>"',
    '</script>',
  ],
  ...['<textarea>', '</textarea>', '<![CDATA[', '<?php ?>', '<div hidden>', '</body>', '</head>'],
  '<nav class="breadcrumb"><a href="index.html">Start</a></nav>',
  '<NAV\nclass=breadcrumb/>',
  TRAIL,
  '<bc-trail auto/>',
  '<bc-trail auto="" />',
  '<bc-trail auto role=none> <bc-crumb href="index.html">Mine</bc-crumb> </bc-trail>',
  '<link rel="stylesheet" href="theme.css" />',
];
const STARTS = [
  '',
  '<!doctype html>',
  '<title>T</title>',
  '<html><head><title>T</title>',
  '<!DOCTYPE html>\n<HTML><HEAD><meta charset=shift_jis><TITLE>\x95\x5c</TITLE></HEAD >\n<BODY>',
  '<?xml version="1.0" encoding="iso-8859-1"?><html><head/><body>',
  '<html><head><meta charset="utf-8"></head>',
];
const ENCODINGS = [
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];
const RUNS = [
  ['--insert', 'auto', '--site', 'https://site.test'],
  ['--insert', 'body'],
  ['--insert', 'main, div', '--script', 'none'],
  ['--before', 'h1, h2, p'],
  ['--replace', 'nav'],
  ['--site', 'https://site.test'],
];

const oddPage = fc
  .tuple(
    fc.constantFrom(...ENCODINGS),
    fc.constantFrom(...STARTS),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }),
  )
  .map(([encode, start, pieces]) => ({ encode, text: start + pieces.join('') }));

for (const [seed, runs] of [...RUNS.map((args) => [args]), RUNS].entries())
  test(`remove gives back every byte after ${runs.map((args) => args.join(' ')).join(', then ')}`, (t) => {
    const pages = fc.sample(oddPage, { seed, numRuns: 300 });
    // Headings that most pages share would be taken for the site's name.
    const files = pages.map(({ encode, text }, i) => [
      `${i}.html`,
      encode(text.replace(/Saw|Axe|Hoe/g, `$& ${i}`)),
    ]);
    const site = siteOf(t, { 'index.html': article('Root'), ...Object.fromEntries(files) });
    const before = site.snapshot();
    for (const args of runs) site.build(...args);
    const isChanged = ([name, bytes]) => !readFileSync(site.path(name)).equals(bytes);
    assert.ok(files.filter(isChanged).length > 10);
    assert.doesNotMatch(site.build(...runs.at(-1), '--check').stderr, /Would change/);

    assert.equal(site.remove().status, 0);
    const [wrong] = files.filter(isChanged);
    if (wrong) assert.equal(site.read(wrong[0]), wrong[1].toString());
    assert.deepEqual([site.snapshot(), existsSync(site.path('bc-trail'))], [before, false]);
  });

// These were written by the releases whose commits name their folders, from the pages in `source`.
// The files in bc-trail/ are cut to their first lines.
for (const release of ['3290829', 'ad40613'])
  for (const then of [[], ['--insert', 'main']])
    test(`remove gives back what ${release} built${then.length ? ', also after another run' : ''}`, (t) => {
      const [site, source] = [siteOf(t, {}), siteOf(t, {})];
      cpSync(`test/cli/released/${release}`, site.root, { recursive: true });
      cpSync('test/cli/released/source', source.root, { recursive: true });
      if (then.length) assert.equal(site.build(...then).status, 0);
      assert.equal(site.remove().status, 0);
      const contents = ({ root, snapshot }) =>
        snapshot().map(([path, bytes]) => [path.slice(root.length), bytes]);
      assert.deepEqual(contents(site), contents(source));
    });

test("remove leaves the owner's own tags, files and words", (t) => {
  const head =
    '<link rel="stylesheet" href="bc-trail/base.css" /><script defer="" src="bc-trail/bc-trail.min.js"></script>';
  const site = siteOf(t, {
    'index.html': pageOf('Root', { head }),
    'a.html': article('A'),
    'bc-trail/bc-trail.min.js': readFileSync('dist/bc-trail.min.js'),
    'bc-trail/notes.txt': 'Mine',
  });
  const before = site.snapshot();
  site.build();
  site.remove();
  assert.deepEqual(site.snapshot(), before);

  site.build('--insert', 'auto');
  site.write('a.html', site.read('a.html').replace('</bc-trail>', 'Draft</bc-trail>'));
  assert.match(site.remove().stdout, /^Kept bc-trail\/, since the site's own markup links to it/m);
  assert.match(site.read('a.html'), /<body><bc-trail auto="">Draft<\/bc-trail><h1>/);
  assert.equal(site.read('index.html'), pageOf('Root', { head }));

  rmSync(site.path('index.html'));
  site.write('bc-trail/base.css', `${site.read('bc-trail/base.css')}a { color: red }`);
  site.remove();
  assert.deepEqual(
    site
      .snapshot()
      .map(([path]) => path.slice(site.root.length))
      .sort(),
    ['/a.html', '/bc-trail/base.css', '/bc-trail/bc-trail.min.js', '/bc-trail/notes.txt'],
  );
});

test('remove --check writes nothing, and remove takes a sitemap only if it is as built', (t) => {
  const site = siteOf(t, { 'index.html': article('Root'), 'a.html': article('A') });
  site.build('--insert', 'auto');
  const built = site.snapshot();
  assert.deepEqual([site.remove('--check').status, site.snapshot()], [1, built]);

  const args = ['--sitemap', site.path('map.json')];
  site.build(...args);
  const map = site.read('map.json');
  site.write('map.json', map.replace('"A"', '"Mine"'));
  assert.match(site.remove(...args).stderr, /map.json: It is not what build writes/);
  site.write('map.json', map);
  site.remove(...args);
  assert.equal(existsSync(site.path('map.json')), false);
});

test('a remove that is killed halfway leaves every page whole, and the next one finishes', async (t) => {
  const names = Array.from({ length: 1500 }, (_, i) => `${1000 + i}.html`);
  const source = (name) => pageOf(name, { body: `<h1>${name}</h1>${'x'.repeat(20_000)}` });
  const site = siteOf(t, Object.fromEntries(names.map((name) => [name, source(name)])));
  site.build('--insert', 'auto');
  const built = names.map(site.read);

  const child = spawn(process.execPath, [COMMAND, 'remove', site.root]);
  const ended = once(child, 'exit');
  while (site.read(names[0]) === built[0] && child.exitCode === null) await pause();
  child.kill('SIGKILL');
  await ended;

  const left = names.filter((name) => site.read(name) !== source(name));
  assert.ok(left.length > 0, 'The run ended before it was killed.');
  for (const name of left) assert.equal(site.read(name), built[names.indexOf(name)]);
  assert.ok(existsSync(site.path('bc-trail/base.css')));
  assert.deepEqual([site.remove().status, site.snapshot().length], [0, names.length]);
});

import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { test } from 'node:test';
import { setImmediate as pause } from 'node:timers/promises';
import { TextDecoder } from '@exodus/bytes/encoding.js';
import { elementsOf } from '../support/html.js';
import { COMMAND, pageOf, run, siteOf, TRAIL } from '../support/sites.js';

const latin1 = (text) => Buffer.from(text, 'latin1');
const shell = (charset, title) =>
  `<!DOCTYPE html>\r\n<HTML><head>${charset}\r<title>${title}</title></head>\n<body>\t${TRAIL}${title}`;
const meta = (charset) =>
  `<meta http-equiv="Content-Type" content="text/html; charset=${charset}">`;

// Each row: the page's bytes, how a browser decodes them, and its title.
for (const [name, bytes, encoding, title] of [
  [
    'UTF-8 with a BOM',
    Buffer.from(`\ufeff${shell(meta('latin1'), 'Café 🪚')}`),
    'utf-8',
    'Café 🪚',
  ],
  [
    'UTF-8 with a broken byte',
    Buffer.concat([Buffer.from(shell(meta('utf-8'), 'Café')), latin1('\xff')]),
    'utf-8',
    'Café',
  ],
  ['undeclared UTF-8', Buffer.from(shell('', 'Café')), 'utf-8', 'Café'],
  ['undeclared windows-1252', latin1(shell('', 'Caf\xe9 \x80')), 'windows-1252', 'Café €'],
  [
    'KOI8-R',
    latin1(shell(`<!-- <meta charset="utf-8"> -->${meta('koi8-r')}`, '\xf0\xc9\xcc\xc1')),
    'koi8-r',
    'Пила',
  ],
  ['Shift_JIS', latin1(shell(meta('Shift_JIS'), '\x95\x5c\x8e\xa6')), 'shift_jis', '表示'],
  ['EUC-KR', latin1(shell(meta('euc-kr'), '\x8c\x63\xb9\xe6')), 'euc-kr', '똠방'],
  [
    'UTF-8 under a stale XML declaration',
    Buffer.from(`<?xml version="1.0" encoding="iso-8859-1"?>${shell(meta('utf-8'), 'Café')}`),
    'utf-8',
    'Café',
  ],
  ['ISO-2022-JP', latin1(shell(meta('iso-2022-jp'), '\x1b$B<B83\x1b(B')), 'iso-2022-jp', '実験'],
  ['UTF-16LE', Buffer.from(`\ufeff${shell('', 'Café 🪚')}`, 'utf16le'), 'utf-16le', 'Café 🪚'],
  [
    'UTF-16BE',
    Buffer.from(`\ufeff${shell('', 'Café 🪚')}`, 'utf16le').swap16(),
    'utf-16be',
    'Café 🪚',
  ],
]) {
  test(`a page in ${name} keeps every other byte, and its title reads right elsewhere`, (t) => {
    const site = siteOf(t, {
      'index.html': pageOf('Root'),
      'a/index.html': bytes,
      'a/b.html': pageOf('B'),
    });
    assert.equal(site.build().status, 0);
    const edited = readFileSync(site.path('a/index.html'));
    const cut = bytes.findIndex((byte, i) => byte !== edited[i]);
    assert.deepEqual(edited.subarray(cut - bytes.length), bytes.subarray(cut));
    const crumbs = elementsOf(new TextDecoder(encoding).decode(edited)).filter(
      ({ tag }) => tag === 'bc-crumb',
    );
    assert.deepEqual(
      [crumbs.map(({ text }) => text), site.trail('a/b.html')],
      [['Home', title], `Home > ${title} > B`],
    );
    assert.equal(site.build('--check').status, 0);
  });
}

test('--check writes nothing, and the next run refreshes what has changed', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'a/index.html': pageOf('A'),
    'a/b.html': pageOf('B'),
  });
  const before = site.snapshot();
  const { status, stderr } = site.build('--check', '--insert', 'body');
  assert.deepEqual(
    [status, site.snapshot(), readdirSync(site.root)],
    [1, before, ['a', 'index.html']],
  );
  assert.match(stderr, /^Would change: a\/b.html$/m);

  chmodSync(site.path('a/b.html'), 0o640);
  site.build();
  site.write('a/index.html', site.read('a/index.html').replace('<title>A', '<title>New'));
  assert.match(site.build().stdout, / 2 files changed/);
  assert.deepEqual(
    [site.trail('a/b.html'), statSync(site.path('a/b.html')).mode & 0o777],
    ['Home > New > B', 0o640],
  );
});

test('only a real declaration names an encoding, and a name that was guessed at is warned of', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'a.html': shell('<meta name="description" content="charset=iso-8859-1">', 'Café'),
    'b.html': latin1(shell('', '\x95\x5c\x8e\xa6')),
  });
  assert.match(site.build().stderr, /^Warning: b.html: It is not UTF-8 and declares no[^\n]*\n$/);
  assert.equal(site.trail('a.html'), 'Home > Café');
});

test('a sitemap is never written over a file of another kind', (t) => {
  const files = {
    'sitemap.xml': '<urlset/>',
    'own.json': '{"$version":1,"root":{"label":"Mine"}}',
  };
  const site = siteOf(t, { 'index.html': pageOf('Root'), ...files });
  for (const [name, text] of Object.entries(files)) {
    const { status, stderr } = site.build('--sitemap', site.path(name));
    assert.deepEqual([status, site.read(name)], [1, text]);
    assert.match(stderr, /It is not a sitemap that bc-trail wrote/);
  }
});

test('a page that is misnamed, read-only or too large with its trail is skipped, each time alike', (t) => {
  const full = pageOf('Full').padEnd(19_999_990, ' ');
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'kept.html': pageOf('Kept'),
    'full.html': full,
  });
  chmodSync(site.path('kept.html'), 0o444);
  writeFileSync(latin1(site.path('caf\xe9.html')), pageOf('Café'));
  const [first, second] = [site.build(), site.build()];
  assert.match(
    first.stderr,
    /caf..html: Its name is not in UTF-8.*full.html: Its trail would make.*kept.html: It is read-only/s,
  );
  assert.deepEqual([second.status, second.stderr], [1, first.stderr]);
  assert.ok(site.read('full.html') === full && site.read('kept.html') === pageOf('Kept'));
  assert.equal(
    site.build(...site.config({ exclude: ['caf*', 'kept.html', 'full.html'] })).status,
    0,
  );
});

test('no link leads it out of the folder', (t) => {
  const outside = siteOf(t, { 'page.html': pageOf('Outside') });
  const site = siteOf(t, { 'index.html': pageOf('Root') });
  symlinkSync(outside.root, site.path('folder'));
  symlinkSync(outside.path('page.html'), site.path('page.html'));
  symlinkSync(site.root, site.path('loop'));
  const before = outside.snapshot();
  const { status, stderr } = site.build();
  assert.deepEqual(
    [status, stderr.match(/(?<=Warning: )[^:]+|(?<=1 more page: ).*/g)],
    [0, ['folder', 'page.html']],
  );

  symlinkSync(outside.root, site.path('bc-trail'));
  assert.equal(site.build('--insert', 'body').status, 1);
  assert.deepEqual(outside.snapshot(), before);
});

test("--insert does not replace a file of the site's own", (t) => {
  const site = siteOf(t, { 'index.html': pageOf('Root'), 'bc-trail/base.css': 'p {}' });
  const { status, stderr } = site.build('--insert', 'body');
  assert.deepEqual([status, site.read('bc-trail/base.css')], [1, 'p {}']);
  assert.match(stderr, /base.css is a file of the site's own/);
});

for (const [where, edit] of Object.entries({
  start: (text) => `a { color: red }\n${text}`,
  middle: (text) => text.replace('display:', 'color: red; display:'),
  end: (text) => `${text}a { color: red }`,
}))
  test(`an edit at the ${where} of a copied file survives build and remove`, (t) => {
    const site = siteOf(t, { 'index.html': pageOf('Root') });
    site.build('--insert', 'body');
    const edited = edit(site.read('bc-trail/base.css'));
    site.write('bc-trail/base.css', edited);
    const { status, stderr } = site.build('--insert', 'body');
    assert.equal(status, 1);
    assert.match(stderr, /bc-trail\/base.css has been edited/);
    assert.match(site.remove().stdout, /Kept bc-trail\/base.css, since it has been edited/);
    assert.equal(site.read('bc-trail/base.css'), edited);
  });

test('Windows line ends in a copied file are no edit', (t) => {
  const site = siteOf(t, { 'index.html': pageOf('Root') });
  site.build('--insert', 'body');
  site.write('bc-trail/base.css', site.read('bc-trail/base.css').replaceAll('\n', '\r\n'));
  assert.equal(site.build('--insert', 'body', '--check').status, 0);
  site.remove();
  assert.throws(() => site.read('bc-trail/base.css'), /ENOENT/);
});

test('a page that is too large or no file is named and skipped, and the rest is done', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'big/index.html': pageOf('Big'),
    'big/a.html': pageOf('A'),
  });
  truncateSync(site.path('big/index.html'), 20_000_001);
  const { status, stderr } = site.build();
  assert.deepEqual(
    [status, stderr],
    [1, 'Error: big/index.html: It is larger than 20 MB, so it was skipped.\n'],
  );
  assert.equal(site.trail('big/a.html'), 'Home > Big > A');
});

test('in a site large enough for several threads, each page gets its own trail or its error', (t) => {
  const numbers = Array.from({ length: 1200 }, (_, i) => 1000 + i);
  const isTooDeep = (number) => number % 100 === 0;
  const text = '<p>Cut <em>above</em> a bud.</p>'.repeat(300);
  const site = siteOf(
    t,
    Object.fromEntries(
      numbers.map((number) => [
        `${number}.html`,
        pageOf(`Page ${number}`, { body: TRAIL + (isTooDeep(number) ? '<b>'.repeat(5001) : text) }),
      ]),
    ),
  );
  const { status, stderr } = site.build();
  assert.equal(status, 1);
  assert.match(
    stderr,
    /^Error: 1000.html: Its elements nest .* 11 more pages: 1100.html, 1200.html, 1300.html, …$/m,
  );
  for (const number of numbers.filter((one) => !isTooDeep(one)))
    assert.equal(site.trail(`${number}.html`).split(' > ').at(-1), `Page ${number}`);
});

test('a run that is killed halfway leaves every page whole, and the next one finishes', async (t) => {
  const names = Array.from({ length: 1500 }, (_, i) => `${1000 + i}.html`);
  const site = siteOf(
    t,
    Object.fromEntries(
      names.map((name) => [name, pageOf(name, { body: TRAIL + 'x'.repeat(20_000) })]),
    ),
  );
  const child = spawn(process.execPath, [COMMAND, 'build', site.root]);
  const ended = once(child, 'exit');
  while (!site.read(names[0]).includes('bc-crumb') && child.exitCode === null) await pause();
  child.kill('SIGKILL');
  await ended;

  const pages = names.map(site.read);
  assert.ok(
    pages.some((page) => !page.includes('bc-crumb')),
    'The run ended before it was killed.',
  );
  for (const [i, page] of pages.entries())
    assert.equal(
      page.replace(/ data-bc-built.*<\/bc-crumb>/, '>'),
      pageOf(names[i], { body: TRAIL + 'x'.repeat(20_000) }),
    );
  site.write('.bc-trail-1.tmp', 'half');
  assert.deepEqual([site.build().status, readdirSync(site.root).length], [0, names.length]);
});

test('wrong arguments get a sentence, and --help the options', (t) => {
  const { root } = siteOf(t, { 'notes.txt': '' });
  for (const [args, status, sentence] of [
    [[], 2, /No command was given/],
    [['make', root], 2, /no command "make"/],
    [['build'], 2, /No folder was given/],
    [['build', root, root], 2, /a second folder/],
    [['build', root, '--instert', 'x'], 2, /"--instert"\. Write "--insert"/],
    [['build', root, '--insert', 'a['], 2, /--insert "a\["\. Write a CSS selector/],
    [
      ['build', root, '--site', 'example.com'],
      2,
      /--site "example.com"\. Write an absolute address/,
    ],
    [['build', root, '--sitemap', 'x', '--insert', 'p'], 2, /leaves the pages alone/],
    [['build', `${root}/gone`], 1, /gone: There is no such folder/],
    [['build', root], 1, /no HTML pages/],
  ]) {
    const result = run(...args);
    assert.equal(result.status, status, args.join(' '));
    assert.match(result.stderr, sentence);
  }
  assert.match(run('--help').stdout, /--insert.*--site.*--sitemap.*--check.*20 MB/s);
});

test('a page that declares no encoding gets only ASCII, since its server decides', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'a/index.html': pageOf('Café'),
    'a/b.html': shell('', 'B'),
  });
  site.build();
  assert.match(site.read('a/b.html'), /^\p{ASCII}*Caf&#233;\p{ASCII}*$/u);
});

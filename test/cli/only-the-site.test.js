import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, chownSync, existsSync, statSync } from 'node:fs';
import { test } from 'node:test';
import { COMMAND, pageOf, siteOf } from '../support/sites.js';

const article = (title, options) => pageOf(title, { body: `<h1>${title}</h1>`, ...options });
const pagesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, article(path)]));
const withTrail = (site, paths) => Object.keys(paths).filter((path) => site.trail(path));

test('dot-folders are passed over, and a project is refused with its output folder', (t) => {
  const site = siteOf(t, {
    'package.json': '{}',
    ...pagesAt(
      'src/_layouts/default.html',
      'dist/index.html',
      'dist/a.html',
      'dist/.drafts/b.html',
    ),
  });
  const before = site.snapshot();
  const { status, stderr } = site.build('--insert', 'auto');
  assert.deepEqual([status, site.snapshot()], [1, before]);
  assert.ok(stderr.includes(`You may mean ${site.path('dist')}.`));

  const files = pagesAt('index.html', 'a.html', '.venv/b.html', 'c/.drafts/d.html');
  const built = siteOf(t, { 'package.json': '{}', ...files });
  built.build('--insert', 'auto');
  assert.deepEqual(withTrail(built, files), ['a.html']);
  // As an earlier release left it.
  built.write('.venv/b.html', built.read('a.html'));
  built.remove();
  assert.equal(built.read('.venv/b.html'), files['a.html']);
});

test('exclude takes "!" as .gitignore does', (t) => {
  const files = pagesAt('index.html', 'a.html', 'blog/old.html', 'blog/keep.html');
  const site = siteOf(t, files);
  const { stderr } = site.build(
    ...site.config({ insert: 'auto', exclude: ['blog/**', '!/blog/keep.html'] }),
  );
  assert.deepEqual([stderr, withTrail(site, files)], ['', ['a.html', 'blog/keep.html']]);
});

test('a key means the page or folder that it spells', (t) => {
  const files = pagesAt(
    'index.html',
    'a[1].html',
    'a1.html',
    'docs (old)/x.html',
    'docs old/x.html',
    'blog/y.html',
  );
  for (const [exclude, wanted] of Object.entries({
    'docs (old)/': ['docs (old)/x.html'],
    'docs (old)': ['docs (old)/x.html'],
    '* (old)/*.html': ['docs (old)/x.html'],
    'a[1].html': ['a[1].html'],
    'a[0-9].html': ['a1.html'],
    '/blog/**': ['blog/y.html'],
    'blog\\**': ['blog/y.html'],
  })) {
    const site = siteOf(t, files);
    const { stdout, stderr } = site.tree(...site.config({ exclude }));
    assert.deepEqual([stderr, stdout.match(/\S.*(?=: excluded page)/g)], ['', wanted]);
  }
  const site = siteOf(t, pagesAt('index.html', 'blog/index.html', 'blog/y.html'));
  site.build(...site.config({ insert: 'auto', labels: { '/': 'Start', 'blog/': 'News' } }));
  assert.equal(site.trail('blog/y.html'), 'Start > News > blog/y.html');
});

test('pages that are served at any address are left alone, but not pages about errors', (t) => {
  const up = { head: '<link rel="up" href="/index.html">' };
  const files = {
    ...pagesAt('index.html', '403.html', '50x.html', 'offline.html', 'docs/404.html'),
    ...pagesAt('page/404/index.html', 'guide/offline.html'),
    'status/403.html': article('Forbidden', up),
  };
  const site = siteOf(t, files);
  assert.match(site.build('--insert', 'auto').stdout, /3 error pages, 1 not-found page/);
  assert.deepEqual(withTrail(site, files), [
    'page/404/index.html',
    'guide/offline.html',
    'status/403.html',
  ]);
});

test('a page with a compressed copy is named and skipped', (t) => {
  const files = pagesAt('index.html', 'a.html', 'b.html', 'c.html');
  const site = siteOf(t, { ...files, 'a.html.gz': '', 'b.html.br': '' });
  const { status, stderr } = site.build('--insert', 'auto');
  assert.deepEqual([status, withTrail(site, files)], [1, ['c.html']]);
  assert.match(
    stderr,
    /a.html: It has a .gz copy.*compress the site after.*b.html: It has a .br copy/s,
  );
});

const accessOf = (path) =>
  ['uid', 'gid'].map((id) => statSync(path)[id]).concat((statSync(path).mode & 0o777).toString(8));

/** Builds under umask 077. The modules are loaded first, since `user` may not be able to read them. */
function buildAs(user, site, ...args) {
  const script = `const { run } = await import(${JSON.stringify(COMMAND.replace('.js', '/command.js'))});
    process.umask(0o077);
    ${user ?? ''}
    process.exitCode = await run(${JSON.stringify(['build', site.root, ...args])});`;
  return spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
}

test('what is added is as readable as the pages, whatever the umask', (t) => {
  const site = siteOf(t, pagesAt('index.html', 'a.html'));
  chmodSync(site.path('index.html'), 0o644);
  buildAs(undefined, site, '--insert', 'auto');
  buildAs(undefined, site, '--sitemap', site.path('data/map.json'));
  assert.deepEqual(
    ['bc-trail', 'bc-trail/base.css', 'data', 'data/map.json'].map(
      (path) => accessOf(site.path(path))[2],
    ),
    ['755', '644', '755', '644'],
  );
});

test(
  'a page keeps its group, or is skipped',
  { skip: process.getuid?.() !== 0 && 'It needs root.' },
  (t) => {
    const site = siteOf(t, { 'index.html': pageOf('Root'), 'other.html': pageOf('Other') });
    for (const [name, group] of Object.entries({ '': 33, 'index.html': 33, 'other.html': 34 })) {
      chownSync(site.path(name), 1234, group);
      chmodSync(site.path(name), name ? 0o640 : 0o750);
    }
    const { stderr } = buildAs(
      'process.setgroups([33]); process.setgid(1234); process.setuid(1234);',
      site,
    );
    assert.match(stderr, /^Error: other.html: It would lose its owner or its group[^\n]*\n$/);
    assert.deepEqual(
      ['index.html', 'other.html'].map((name) => [site.trail(name), ...accessOf(site.path(name))]),
      [
        ['Home', 1234, 33, '640'],
        ['', 1234, 34, '640'],
      ],
    );
  },
);

test('a sitemap has a noindex page only if the site leads to it', (t) => {
  const head = '<meta name="robots" content="noindex, nofollow">';
  const site = siteOf(t, {
    'index.html': pageOf('Root', { body: '<nav><a href="login.html">Sign in</a></nav>' }),
    'login.html': article('Sign in', { head }),
    'x7f/index.html': article('Merger', { head }),
    'open.html': article('Open', { head: '<link rel="up" href="x7f/">' }),
  });
  assert.match(
    site.build('--sitemap', site.path('map.json')).stdout,
    /Left out: 1 page with noindex/,
  );
  assert.doesNotMatch(site.read('map.json'), /x7f|Merger/);
  const json = JSON.parse(site.read('map.json'));
  assert.deepEqual([json['/login.html'].label, json['/open.html'].parent], ['Sign in', 'root']);
});

test('the command knows its sitemap by its mark, also once it is minified, and not by its shape', (t) => {
  const site = siteOf(t, pagesAt('index.html', 'a.html'));
  const build = (text) => (
    text && site.write('map.json', text),
    site.build('--sitemap', site.path('map.json')).status
  );
  build();
  const { $comment, ...unmarked } = JSON.parse(site.read('map.json'));
  assert.equal(build(JSON.stringify(unmarked)), 0);
  site.write('b.html', article('B'));
  for (const own of [
    unmarked,
    { $comment, ...unmarked, root: { ...unmarked.root, label: 'Mine' } },
  ])
    assert.deepEqual([build(JSON.stringify(own)), JSON.parse(site.read('map.json'))], [1, own]);
  assert.equal(build(JSON.stringify({ $comment, ...unmarked })), 0);
  assert.match(site.read('map.json'), /b\.html/);
});

test('a sitemap that a trail would refuse is not written', (t) => {
  const pages = Array.from({ length: 520 }, (_, i) => [
    `p${i}.html`,
    pageOf(`${i}`.padEnd(9900, 'x')),
  ]);
  const site = siteOf(t, Object.fromEntries(pages));
  const { status, stderr } = site.build('--sitemap', site.path('map.json'));
  assert.deepEqual([status, existsSync(site.path('map.json'))], [1, false]);
  assert.match(stderr, /more than the 5 MB that a trail reads/);
});

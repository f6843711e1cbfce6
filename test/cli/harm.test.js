import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { COMMAND, pageOf, run, siteOf } from '../support/sites.js';

const article = (title, { head, before = '' } = {}) =>
  pageOf(`${title} | Shop`, { head, body: `${before}<main><div><h1>${title}</h1></div></main>` });
const SCRIPT = '<script src="/app.js"></script>';

for (const [name, before] of Object.entries({
  VitePress: '<script>window.__VP_HASH_MAP__=JSON.parse("{}")</script>',
  Docusaurus: `<div id="__docusaurus"></div>${SCRIPT}`,
  Next: '<script>(self.__next_f=self.__next_f||[]).push([0])</script>',
  Nuxt: `<div id="__nuxt"></div>${SCRIPT}`,
  Gatsby: `<div id="___gatsby"></div>${SCRIPT}`,
  SvelteKit: '<script>\n{\nconst deferred = new Map();\n__sveltekit_1a2b = { base: "" } }</script>',
  Angular: `<shop-root ng-server-context="ssg"></shop-root>${SCRIPT}`,
  'TanStack Start': '<script>(self.$R=self.$R||{})["tsr"]=[];self.$_TSR={}</script>',
  Vike: '<script id="vike_pageContext" type="application/json">{}</script>',
  'a framework': `<div id="app"><!--[--><!--]--></div>${SCRIPT}`,
})) {
  test(`a site that ${name} hydrates is not changed`, (t) => {
    const site = siteOf(t, {
      'index.html': article('Root', { before }),
      'a.html': article('A', { before }),
    });
    const old = site.snapshot();
    const { status, stderr } = site.build('--insert', 'main');
    assert.deepEqual([status, site.snapshot()], [1, old]);
    assert.match(stderr, RegExp(`^[^\\n]*: ${name} hydrates [^\\n]*--sitemap\\.\\n$`));
    assert.equal(site.build('--sitemap', site.path('map.json')).status, 0);
  });
}

test('prose about hydration, and an Astro island, are no such site', (t) => {
  const before = `<h2 id="__nuxt">__nuxt</h2><code>window.__VP_HASH_MAP__ &lt;div id="__docusaurus"></code>${SCRIPT}
    <astro-island><div data-reactroot><!--$--></div><script>window._$HY = {}</script></astro-island>`;
  const site = siteOf(t, {
    'index.html': article('Root', { before }),
    'a.html': article('A', { before }),
  });
  assert.deepEqual([site.build('--insert', 'auto').status, site.trail('a.html')], [0, 'Home > A']);
});

test('what is no page is left alone, counted, and kept out of the vote on titles', (t) => {
  const stub =
    '<!doctype html><title>Redirecting to: /docs/intro/</title><meta http-equiv="refresh" content="0;url=/docs/intro/"><main>';
  const others = {
    '404.html': article('Lost'),
    'amp.html': article('Fast').replace('<html', '<html ⚡'),
    'print.html': article('All', { head: '<meta name="robots" content="noindex">' }),
    'part.html': '<main><h1>Part</h1></main>',
    'far.html': article('Far', { head: '<base href="https://other.test/">' }),
    'docs/index.html': stub,
    ...Object.fromEntries([...'abcdefgh'].map((name) => [`old/${name}.html`, stub])),
  };
  const site = siteOf(t, {
    'index.html': article('Root'),
    'docs/intro/index.html': article('Intro'),
    'docs/print.html': article('Printing'),
    ...others,
  });
  const { status, stdout, stderr } = site.build('--insert', 'main');
  assert.deepEqual(
    [status, stderr, Object.keys(others).map(site.read)],
    [0, '', Object.values(others)],
  );
  assert.deepEqual(['docs/intro/index.html', 'docs/print.html'].map(site.trail), [
    'Home > Docs > Intro',
    'Home > Docs > Printing',
  ]);
  assert.match(
    stdout,
    /^Left alone: 9 redirects, 1 not-found page, 1 AMP page, 1 page with a <base> on another site, 1 fragment, 1 print page\.$/m,
  );
});

test("a selector that matches nothing, and Doxygen's pages, get one sentence", (t) => {
  const site = siteOf(t, { 'index.html': article('Root'), 'a.html': article('A') });
  const head = '<meta name="generator" content="Doxygen 1.9">';
  const reference = siteOf(t, { 'a.html': article('A', { head }) });
  const old = site.snapshot();
  const { status, stderr } = site.build('--insert', '#content');
  assert.deepEqual([status, site.snapshot()], [1, old]);
  assert.match(stderr, /^[^\n]*2 pages without a match for "#content"[^\n]*--insert auto[^\n]*\n$/);
  assert.match(
    reference.build('--insert', 'auto').stderr,
    /changed: Doxygen and Javadoc draw trails of their own\.\n$/,
  );
});

test("auto goes before the page's own heading, and another run moves the trail and swaps the script", (t) => {
  const before = '<header><h1>Shop</h1></header><nav><h1>A</h1></nav>';
  const files = {
    'index.html': article('Root', { before }),
    'a.html': article('A', { before }),
    'b.html': article('B', { before }),
  };
  const [site, fresh] = [siteOf(t, files), siteOf(t, files)];
  site.build('--insert', 'main');
  assert.match(site.read('b.html'), /bc-trail\.min\.js.*<main><bc-trail/);
  for (const one of [site, fresh]) one.build('--insert', 'auto');
  assert.deepEqual(Object.keys(files).map(site.read), Object.keys(files).map(fresh.read));
  assert.match(site.read('b.html'), /bc-trail\.lite\.min\.js.*<div><bc-trail.*<\/bc-trail><h1>B/);
  assert.doesNotMatch(site.read('index.html'), /<bc-trail/);
  assert.match(site.read('bc-trail/bc-trail.LICENSE.txt'), /Google LLC.*Redistribution and use/s);

  site.build('--insert', 'auto', '--script', 'none');
  assert.equal(
    site.read('b.html').replace(/<bc-trail.*<\/bc-trail>|<link[^>]*>/g, ''),
    files['b.html'],
  );
});

test('a page in format 1 is rebuilt with one trail and one list', (t) => {
  const assets =
    '<link rel="stylesheet" href="bc-trail/base.css" /><script defer="" src="bc-trail/bc-trail.min.js"></script>';
  const trail =
    '<bc-trail auto=""><bc-crumb data-bc-built=""><a href="index.html">Home</a></bc-crumb> <bc-crumb data-bc-built="" href="a.html" aria-current="page">A</bc-crumb>' +
    '<script type="application/ld+json" data-bc-built="">{"@type":"BreadcrumbList","itemListElement":[]}</script></bc-trail>';
  const old = article('A', { head: assets }).replace('<main>', `<main>${trail}`);
  for (const insert of [[], ['--insert', 'main'], ['--insert', 'auto']]) {
    const site = siteOf(t, {
      'index.html': article('Root'),
      'a.html': old,
      'bc-trail/base.css': '/* bc-trail before its script arrives */',
    });
    const args = [...insert, '--site', 'https://site.test'];
    assert.deepEqual([site.build(...args).status, site.trail('a.html')], [0, 'Home > A']);
    const count = (pattern) => site.read('a.html').match(pattern).length;
    assert.deepEqual([/<bc-trail/g, /BreadcrumbList/g, /base\.css/g].map(count), [1, 1, 1]);
    assert.equal(site.read('a.html').includes('</bc-trail><h1>'), insert.includes('auto'));
    assert.equal(site.build(...args, '--check').status, 0);
  }
});

test('--insert body works with the tag left out', (t) => {
  const site = siteOf(t, {
    'index.html': '<!doctype html><title>Root</title><p>Text',
    'a.html': '<html><head><title>A</title><p>Text',
  });
  site.build('--insert', 'body');
  for (const name of ['index.html', 'a.html'])
    assert.match(site.read(name), /<\/title><link.*<\/script><bc-trail.*<\/bc-trail><p>Text$/);
  assert.equal(site.build('--insert', 'body', '--check').status, 0);
});

test('--version gives the version, and --script and --links are checked', () => {
  assert.equal(run('--version').stdout.trim(), JSON.parse(readFileSync('package.json')).version);
  assert.match(
    run('build', '.', '--insert', 'auto', '--script', 'big').stderr,
    /one of full, lite, none/,
  );
  assert.match(run('build', '.', '--script', 'lite').stderr, /Add --insert auto/);
  assert.match(run('build', '.', '--links', 'x').stderr, /one of relative, root/);
});

test('a page or trail past a limit is refused within a 256 MB heap, and the rest is done', (t) => {
  const link = (i) => pageOf(`P${i}`, { head: i ? `<link rel="up" href="p${i - 1}.html">` : '' });
  const site = siteOf(t, {
    'wide.html': pageOf('Wide', { body: '<b>x</b>'.repeat(2e6) }),
    'deep.html': pageOf('Deep', { body: '<div>'.repeat(200_000) }),
    ...Object.fromEntries(Array.from({ length: 3000 }, (_, i) => [`p${i}.html`, link(i)])),
  });
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=256', COMMAND, 'build', site.root],
    { encoding: 'utf8' },
  );
  assert.deepEqual(
    [status, stderr.split('\n').length, site.trail('p99.html').split('>').length],
    [1, 4, 100],
  );
  assert.match(
    stderr,
    /deep.html: .*nest more than 5,000.*wide.html: .*600,000 nodes.*100 crumbs.*2,899 more pages/s,
  );
});

test('a heading or title of 18 MB is cut within a 256 MB heap', (t) => {
  const words = 'ab '.repeat(6e6);
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'title.html': pageOf(words),
    'heading.html': pageOf('', { body: `<bc-trail auto></bc-trail><h1>${words}</h1>` }),
  });
  const { status } = spawnSync(process.execPath, [
    '--max-old-space-size=256',
    COMMAND,
    'build',
    site.root,
  ]);
  assert.equal(status, 0);
  for (const name of ['title.html', 'heading.html'])
    assert.equal(site.trail(name), `Home > ${words.slice(0, 10_000)}`);
});

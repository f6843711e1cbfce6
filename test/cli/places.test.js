import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageOf, siteOf } from '../support/sites.js';

/** Builds a page from `body`, in which ^ marks where the trail must go. */
function assertPlace(t, body, args = ['--insert', 'auto']) {
  const site = siteOf(t, {
    'index.html': pageOf('Root', { body: '' }),
    'other.html': pageOf('Other', { body: '<main><h1>Other</h1><nav class="old"></nav></main>' }),
    'a.html': pageOf('Axes', { body: body.replace('^', '') }),
  });
  const result = site.build(...args);
  const built = /<body>(.*)<\/body>/s.exec(site.read('a.html'))[1];
  assert.equal(built.replace(/<bc-trail.*<\/bc-trail>/, '^'), body);
  return result;
}

const card = (name) => `<article><h2><a href="/${name}.html">${name}</a></h2><p>Text</p></article>`;

for (const [where, body] of Object.entries({
  'above an introduction': '<main>^<p>Intro</p><h2>Using axes</h2></main>',
  'above an introduction in another box':
    '<main><section>^<p>Intro</p></section><section><h2>Using axes</h2></section></main>',
  'above an introduction, without a main':
    '<nav><a href="/">Start</a></nav>^<p>Intro</p><h2>Use</h2>',
  "below the site's banner": '<div id="header"><p>Tools for all</p></div>^<h2>Use</h2>',
  "above the page's own contents":
    '^<details open><summary>Contents</summary><a href="#use">Use</a></details><div><h2>Axes</h2></div>',
  'above a list of cards': `<main>^<div class="posts">${card('one')}${card('two')}</div></main>`,
  'above cards in a list': '<main>^<ul><li><h3>One</h3></li><li><h3>Two</h3></li></ul></main>',
  'past noscript': '<noscript><h1>Turn it on</h1></noscript>^<h1>Axes</h1>',
  'past what is hidden':
    '<div hidden><h1>Wait</h1></div><div style="display: none"><h1>No</h1></div>^<h1>Axes</h1>',
  'past an iframe': '<iframe><h1>No frames</h1></iframe>^<h1>Axes</h1>',
  'past closed details': '<details><summary></summary><h1>More</h1></details>^<h1>Axes</h1>',
  'past a pop-up':
    '<div id="help-popup"><h2>Keys</h2></div><dialog><h2>Hi</h2></dialog>^<h2>Axes</h2>',
  'before a link around the heading': '<main>^<a href="#top"><div><h1>Axes</h1></div></a></main>',
  'before a button around it': '<main>^<button><div><h2>Axes</h2></div></button></main>',
  'above a flex row':
    '<main>^<div style="display:flex"><h1>Axes</h1><a href="e.html">Edit</a></div></main>',
  'above a row by its class':
    '<main>^<div class="md:flex gap-2"><h1>Axes</h1><span>New</span></div></main>',
  'not above a long page that has a button': `<div>^<h1>Axes</h1><button>Edit</button><div>${'<section><p>Text</p></section>'.repeat(400)}</div></div>`,
  'within a flex column': '<main><div class="flex flex-col">^<h1>Axes</h1></div></main>',
  'above a heading with a button beside it':
    '<main>^<div class="bar"><h1>Axes</h1><button>Edit</button></div></main>',
  'outside an island': '<main>^<astro-island><div><h1>Axes</h1></div></astro-island></main>',
  'before an h4': '^<h4>Axes</h4><p>Text</p>',
  'before a title in a div': '<div>^<div class="fancy_title">Axes</div></div><h1>1. Overview</h1>',
  'after a heading with the wrong end tag': '<nav><h3>Menu</h2></nav>^<h2>Axes</h2>',
  'nowhere in an island that is the whole page':
    '<astro-island><main><h1>Axes</h1></main></astro-island>',
  'nowhere if the heading is hidden': '<div hidden><h1>Axes</h1></div>',
}))
  test(`a trail goes ${where}`, (t) => {
    const { stdout } = assertPlace(t, body);
    assert.equal(/1 page (with no safe place|without a heading)/.test(stdout), !body.includes('^'));
  });

test('a selector takes its first match that can hold a trail', (t) => {
  const unsafe =
    '<div hidden><p>A</p></div><a href="/"><p>B</p></a><astro-island><p>C</p></astro-island>';
  assertPlace(t, `${unsafe}^<p>D</p>`, ['--before', 'p, h1']);
  assertPlace(t, `${unsafe}<p>^D</p>`, ['--insert', 'p, main']);
  assert.match(
    assertPlace(t, unsafe, ['--before', 'p, h1']).stdout,
    /1 page with "p, h1" only where/,
  );
});

test('--replace hides the match, but never the page', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root', { body: '' }),
    'a.html': pageOf('A', { body: '<nav class="old">Start</nav><h1>A</h1>' }),
    'b.html': pageOf('B', { body: '<div class="old"><h1>B</h1></div>' }),
  });
  site.build('--replace', '.old');
  assert.match(
    site.read('a.html'),
    /<\/bc-trail><nav data-bc-built="replaced" hidden="" class="old">/,
  );
  assert.deepEqual(
    [site.trail('b.html'), site.build('--replace', '.old', '--check').status],
    ['', 0],
  );
  site.build('--before', 'h1');
  assert.match(site.read('a.html'), /<nav class="old">Start<\/nav><bc-trail/);
});

test('auto adds no trail to a theme that shows one, and says how to replace it', (t) => {
  const body = '<nav class="md breadcrumbs"><a href="index.html">Start</a></nav><h1>A</h1>';
  const site = siteOf(t, {
    'index.html': pageOf('Root', { body: '' }),
    'a.html': pageOf('A', { body }),
  });
  const before = site.snapshot();
  const { status, stderr } = site.build('--insert', 'auto');
  assert.deepEqual([status, site.snapshot()], [0, before]);
  assert.equal(site.build('--insert', 'auto', '--strict').status, 1);
  const [, selector] = /use --replace "(.*)"\./.exec(stderr);
  assert.deepEqual(
    [site.build('--replace', selector).stderr, site.trail('a.html')],
    ['', 'Home > A'],
  );
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineSitemap } from 'bc-trail/core';
import { elementsOf } from '../support/html.js';
import { pageOf, siteOf, TRAIL } from '../support/sites.js';
import { labels } from '../support/trails.js';

const up = (href) => ({ head: `<link rel="up" href="${href}">` });

test('a page hangs under the nearest folder that has a page, with relative links', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Acme'),
    'tools.html': pageOf('Tools | Acme'),
    'tools/saws/index.htm': pageOf('Saws | Acme'),
    'tools/saws/no page/50% #1?/bow.html': pageOf('Bow saw | Acme'),
    'tools/saws/no page/50% #1?/index.html': pageOf('Odd | Acme'),
  });
  const { status, stdout, stderr } = site.build();
  assert.deepEqual(
    [status, stdout, stderr],
    [0, 'Read 5 pages, 5 with a trail. 5 files changed.\nParents: 4 from folders.\n', ''],
  );
  assert.equal(
    site.trail('tools/saws/no page/50% #1?/bow.html'),
    'Home > Tools > Saws > Odd > Bow saw',
  );
  assert.deepEqual(site.links('tools/saws/no page/50% #1?/bow.html'), [
    '../../../../index.html',
    '../../../../tools.html',
    '../../index.htm',
    'index.html',
  ]);
  assert.equal(site.trail('index.html'), 'Home');
});

test('a site without a root page gets no dead Home', (t) => {
  const site = siteOf(t, { 'a/index.html': pageOf('A'), 'a/b.html': pageOf('B') });
  site.build();
  assert.equal(site.trail('a/b.html'), 'A > B');
});

test('a label is the meta, else the own part of the title, else the heading, else a guess', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Acme – tools for all'),
    'meta.html': pageOf('Long | Acme', { head: '<meta name="BC-LABEL" content=" R&amp;D ">' }),
    'title.html': pageOf('os — Files &lt;b&gt; <i> | Acme', {
      body: `${TRAIL}<svg><title>Icon</title></svg>`,
    }),
    'heading.html': pageOf('Acme', {
      body: `${TRAIL}<h1>Acme</h1><main><h1>Own <b>heading</b><a href="#">¶</a></h1></main>`,
    }),
    'hand-saws.html': pageOf(''),
    'page/2/index.html': pageOf(''),
    'a.html': pageOf('A | Blog | Acme', { body: `${TRAIL}<h1>A</h1>` }),
    'b.html': pageOf('B | Blog | Acme'),
    'faq-1.html': pageOf('FAQ: One | Acme'),
    'faq-2.html': pageOf('FAQ: Two | Acme'),
    'c.html': pageOf('C | Acme'),
  });
  site.build();
  assert.deepEqual(
    ['meta', 'title', 'heading', 'hand-saws', 'page/2/index', 'a', 'faq-1'].map((name) =>
      site.trail(`${name}.html`).replace('Home > ', ''),
    ),
    ['R&D', 'os — Files <b> <i>', 'Own heading', 'Hand saws', 'Page 2', 'A', 'FAQ: One'],
  );
});

for (const template of [
  'Acme: %',
  'Acme - Docs - %',
  '% (The Manual)',
  '% · Docs · Acme',
  'Acme » % | 1.0',
  '%｜会社',
]) {
  test(`titles such as "${template}" lose what they share`, (t) => {
    const site = siteOf(
      t,
      Object.fromEntries(
        ['index', 'a', 'b'].map((name) => [
          `${name}.html`,
          pageOf(template.replace('%', `Saw ${name}`)),
        ]),
      ),
    );
    site.build();
    assert.equal(site.trail('a.html'), 'Home > Saw a');
  });
}

test("a heading with the site's name in it is no page's label", (t) => {
  const body = (own) => ({ body: `${TRAIL}<h1>Acme</h1><h1>${own}</h1>` });
  const site = siteOf(t, {
    'index.html': pageOf('Start - Acme', body('Start')),
    'a.html': pageOf('Twin - Acme', body('First')),
    'b.html': pageOf('Twin - Acme', body('Second')),
    'c.html': pageOf('Acme', body('Own')),
  });
  site.build();
  assert.deepEqual([site.trail('a.html'), site.trail('c.html')], ['Home > First', 'Home > Own']);
});

test('one title on every page gives way to headings', (t) => {
  const site = siteOf(
    t,
    Object.fromEntries(
      ['index', 'a', 'b'].map((name) => [
        `${name}.html`,
        pageOf('Acme - Tools', { body: `${TRAIL}<h1>${name}!</h1>` }),
      ]),
    ),
  );
  site.build();
  assert.equal(site.trail('a.html'), 'Home > a!');
});

test("Home is in the page's language, and a language's folder is its home", (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Shop'),
    'a.html': pageOf('A | Shop'),
    'b.html': pageOf('B | Shop'),
    'fr.html': pageOf('Page | Shop', { lang: 'fr' }),
    'de/index.html': pageOf('Laden', { lang: 'de' }),
    'de/a.html': pageOf('Säge | Laden', { lang: 'de' }),
  });
  site.build();
  assert.deepEqual(
    [site.trail('de/a.html'), site.links('de/a.html'), site.trail('fr.html')],
    ['Startseite > Säge', ['index.html'], 'Accueil > Page'],
  );
});

test('a link up names the parent, however it is spelled', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root', up('../dir/index.html')),
    'part one/index.html': pageOf('Part'),
    'a.html': pageOf('A', up('part%20one/#top')),
    'b.html': pageOf('B', {
      body: `${TRAIL}<a accesskey="u" href="#b">Up</a><A ACCESSKEY=U HREF=a.html?x>Up</A>`,
    }),
    'x/c.html': pageOf('C', { body: `${TRAIL}<a rel="nofollow up" href="/b">Up</a>` }),
    'x/d.html': pageOf('D', { head: `<base href="../">${up('b.html').head}` }),
  });
  assert.equal(site.build().stderr, '');
  assert.equal(site.trail('x/c.html'), 'Home > Part > A > B > C');
  assert.deepEqual(site.links('x/d.html'), [
    'index.html',
    'part%20one/index.html',
    'a.html',
    'b.html',
  ]);
});

test('a cycle or a missing parent is named, and the folder decides', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'a.html': pageOf('A', up('b.html')),
    'b.html': pageOf('B', up('a.html')),
    'c.html': pageOf('C', up('a.html')),
    'd/index.html': pageOf('D', up('e.html')),
    'd/e.html': pageOf('E'),
    'f.html': pageOf('F', up('gone.html')),
    'g.html': pageOf('G', up('../c.html')),
    'h.html': pageOf('H', up('h.html')),
  });
  const { status, stderr } = site.build();
  assert.deepEqual(
    [status, stderr.match(/(?<=^Warning: )\S+(?=:)|(?<=more pages?: ).*/gm)],
    [0, ['f.html', 'g.html', 'h.html', 'a.html', 'b.html, d/index.html']],
  );
  assert.match(stderr, /cycle a.html > b.html/);
  assert.deepEqual(
    ['c', 'd/e', 'f', 'g'].map((name) => site.trail(`${name}.html`)),
    ['Home > A > C', 'Home > D > E', 'Home > F', 'Home > G'],
  );
});

test("the author's own children stay, and a crumb of theirs takes the place of its twin", (t) => {
  const own = '\n<i slot="separator">/</i><bc-crumb><a href="./">Shop</a></bc-crumb>\n';
  const others =
    '<bc-trail><bc-crumb>X</bc-crumb></bc-trail><bc-trail auto="false"></bc-trail><bc-trail auto url="/x"></bc-trail><template><bc-trail auto></bc-trail></template><!-- <bc-trail auto></bc-trail> -->';
  const site = siteOf(t, {
    'index.html': pageOf('Root', { body: others }),
    'a/index.html': pageOf('A'),
    'a/b.html': pageOf('B', { body: `<bc-trail title="a>b" auto link-current>${own}</bc-trail>` }),
  });
  site.build();
  assert.deepEqual(
    [site.trail('a/b.html'), site.links('a/b.html')],
    ['Home > Shop > B', ['../index.html', './', 'b.html']],
  );
  assert.equal(site.read('index.html'), pageOf('Root', { body: others }));
  assert.equal(site.build('--check').status, 0);
});

test('--site adds JSON-LD, unless the page has a list of its own, and a run without it takes that out', (t) => {
  const list =
    '<script type="application/ld+json">{"@graph":[{"@type":"BreadcrumbList"}]}</script>';
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'a b/index.html': pageOf('Café &lt;/script>'),
    'c.html': pageOf('C', { head: list + up('https://site.test/docs/a%20b/').head }),
  });
  site.build('--site', 'https://site.test/docs');
  const { itemListElement } = JSON.parse(
    /<script.*?>(.*?)<\/script>/.exec(site.read('a b/index.html'))[1],
  );
  assert.deepEqual(
    itemListElement.map(({ name, item }) => [name, item]),
    [
      ['Home', 'https://site.test/docs/'],
      ['Café </script>', 'https://site.test/docs/a%20b/'],
    ],
  );
  assert.deepEqual(
    [site.read('c.html').match(/BreadcrumbList/g).length, site.links('c.html').length],
    [1, 2],
  );
  site.build();
  assert.doesNotMatch(site.read('a b/index.html'), /ld\+json/);
});

test('--sitemap writes the same trails as JSON, and leaves the pages alone', async (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'a/index.html': pageOf('A {x}'),
    'b c.html': pageOf('B', up('a/')),
  });
  const file = site.path('out/map.json');
  assert.equal(site.build('--sitemap', file, '--check').status, 1);
  assert.equal(site.build('--sitemap', file).status, 0);
  const { $version, ...entries } = JSON.parse(site.read('out/map.json'));
  assert.deepEqual(
    [$version, labels(await defineSitemap(entries).match('/b c.html'))],
    [1, ['Home', 'A {x}', 'B']],
  );
  assert.deepEqual(
    [site.read('index.html'), site.build('--sitemap', file, '--check').status],
    [pageOf('Root'), 0],
  );
});

test('--insert gives a trail to pages without one, with the script and base.css', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root', { body: '<bc-trail></bc-trail><main></main>' }),
    'a/b.html': pageOf('B', { body: '<p>x<main class="x>y">Text</main><main></main>' }),
    'bare.html': '<title>Bare</title><main></main>',
    'none.html': pageOf('None', { body: '' }),
  });
  const { status, stdout, stderr } = site.build('--insert', 'main');
  assert.deepEqual([status, stderr], [0, '']);
  assert.match(stdout, /^Left alone: .*1 page without a match for "main"/m);
  assert.match(
    site.read('a/b.html'),
    /<link rel="stylesheet" href="..\/bc-trail\/base.css" data-bc-asset="" \/><script defer="" src="..\/bc-trail\/bc-trail.min.js" data-bc-asset=""><\/script><\/head>.*y"><bc-trail auto="" .*<\/bc-trail>Text<\/main><main><\/main>/,
  );
  assert.deepEqual([site.trail('bare.html'), site.trail('index.html')], ['Home > Bare', '']);
  assert.match(site.read('bc-trail/bc-trail.min.js'), /bc-trail, MIT/);
  assert.equal(site.build('--insert', 'main', '--check').status, 0);
});

test('a page with two trails gets one list, and each a landmark in its language', (t) => {
  const site = siteOf(t, {
    'index.html': pageOf('Root'),
    'a.html': pageOf('A', {
      lang: 'de',
      body: `${TRAIL}<bc-trail auto aria-label="Unten"></bc-trail>`,
    }),
  });
  site.build('--site', 'https://site.test');
  const html = site.read('a.html');
  assert.equal(html.match(/BreadcrumbList/g).length, 1);
  const trails = elementsOf(html).filter(({ tag }) => tag === 'bc-trail');
  assert.deepEqual(
    trails.map(({ attributes }) => [
      attributes.role,
      attributes['aria-label'],
      attributes['data-bc-more'],
    ]),
    [
      ['navigation', 'Navigationspfad', 'Mehr'],
      ['navigation', 'Unten', 'Mehr'],
    ],
  );
  assert.equal(site.build('--site', 'https://site.test', '--check').status, 0);
});

test('titles keep what their parentheses hold, and any space in a suffix will do', (t) => {
  const pages = (titles) =>
    Object.fromEntries(titles.map((title, i) => [`${i}.html`, pageOf(title)]));
  const index = siteOf(
    t,
    pages(['pkg (Index - A)', 'pkg (Index - B)', 'pkg (Index - C)', 'pkg (Types)']),
  );
  const spaced = siteOf(t, pages(['A | The\u00a0Shop', 'B | The Shop', 'C | The Shop']));
  for (const site of [index, spaced]) site.build();
  assert.deepEqual([index.trail('0.html'), spaced.trail('0.html')], ['Index - A', 'A']);
});

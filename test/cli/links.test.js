import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageOf, siteOf } from '../support/sites.js';

const LEAF = 'docs/saws/index.html';

/** The leaf's links to its ancestors and to the stylesheet. */
function spelled(t, { own = '', canonical }, ...args) {
  const page = (title, path) =>
    pageOf(title, {
      head: canonical ? `<link rel="canonical" href="${canonical}${path}">` : '',
      body: `<h1>${title}</h1>${title === 'Saws' ? own : ''}`,
    });
  const site = siteOf(t, {
    'index.html': page('Root', '/'),
    'docs.html': page('Docs', '/docs'),
    [LEAF]: page('Saws', '/docs/saws'),
  });
  site.build('--insert', 'auto', ...args);
  const html = site.read(LEAF);
  return { links: [...site.links(LEAF), /href="([^"]*base\.css)/.exec(html)[1]], html };
}

for (const [name, site, args, expected] of [
  [
    'no sign of a server',
    {},
    [],
    ['../../index.html', '../../docs.html', '../../bc-trail/base.css'],
  ],
  [
    'relative links',
    { own: '<a href="./">S</a><a href="../../docs.html">D</a>' },
    [],
    ['../../', '../../docs.html', '../../bc-trail/base.css'],
  ],
  [
    'links from the host',
    { own: '<a href="/docs">D</a>' },
    [],
    ['/', '/docs', '/bc-trail/base.css'],
  ],
  [
    'links below a path',
    { own: '<a href="/v2/docs.html">D</a>' },
    [],
    ['/v2/', '/v2/docs.html', '/v2/bc-trail/base.css'],
  ],
  [
    'canonical addresses',
    { canonical: 'https://site.test/v2' },
    [],
    ['/v2/', '/v2/docs', '/v2/bc-trail/base.css'],
  ],
  [
    '--links root',
    {},
    ['--links', 'root', '--site', 'https://site.test/v2'],
    ['/v2/', '/v2/docs.html', '/v2/bc-trail/base.css'],
  ],
  [
    '--links relative',
    { own: '<a href="/docs">D</a>' },
    ['--links', 'relative'],
    ['../../index.html', '../../docs', '../../bc-trail/base.css'],
  ],
]) {
  test(`links follow ${name}`, (t) => assert.deepEqual(spelled(t, site, ...args).links, expected));
}

test('JSON-LD has the canonical addresses', (t) => {
  const { html } = spelled(t, { canonical: 'https://site.test' }, '--site', 'https://site.test');
  assert.deepEqual(
    html.match(/(?<="item":")[^"]*/g),
    ['', 'docs', 'docs/saws'].map((path) => `https://site.test/${path}`),
  );
});

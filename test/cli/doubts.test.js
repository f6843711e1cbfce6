// A result that looks wrong is warned of, and the configuration in the warning mends it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pageOf, siteOf } from '../support/sites.js';

const article = (title, more = '') => pageOf(title, { body: `<h1>${title}</h1>${more}` });
const listOf = (names) =>
  `<ul>${[...names].map((name) => `<li><p><a href="${name}.html">On ${name}</a></p>`).join('')}</ul>`;
const pagesOf = (names, make = article) =>
  Object.fromEntries([...names].map((name) => [`${name}.html`, make(name)]));

for (const [name, files, finding, path, trail] of [
  [
    'no home',
    { 'start.html': article('Start'), ...pagesOf('ab') },
    /a\.html and start\.html, have no home/,
    'a.html',
    'Home > a',
  ],
  [
    'levels that only the home page and a second list have',
    {
      'index.html': article('Site', `<h2>Use</h2>${listOf('abcd')}<h2>More</h2>${listOf(['man'])}`),
      'man.html': article('Manual pages', listOf('efgh')),
      'words.html': article('Index', listOf('efghefghefgh')),
      ...pagesOf('abcdefgh'),
    },
    /a\.html and h\.html, stand right below Home, although index\.html lists them/,
    'e.html',
    'Home > More > Manual pages > e',
  ],
  [
    'levels in a site map, which is no ancestor',
    {
      'index.html': article('Site'),
      'sitemap.html': article('Map', `<h2>Use</h2>${listOf('abc')}<h2>Build</h2>${listOf('de')}`),
      ...pagesOf('abcde'),
    },
    /although sitemap\.html lists them/,
    'd.html',
    'Home > Build > d',
  ],
  [
    'siblings with one label',
    {
      'index.html': article('Site'),
      ...pagesOf('abcd'),
      ...pagesOf(['saw', 'axe', 'file'], (text) => article('Tool', text)),
    },
    /axe\.html and saw\.html, share a label with their siblings, such as "Tool"/,
    'saw.html',
    'Home > Saw',
  ],
  [
    'pages without a place',
    {
      'index.html': article('Site'),
      'z.html': article('z'),
      ...pagesOf('abc', (title) => pageOf(title, { body: 'Text' })),
    },
    /a\.html and c\.html, have no place for a trail/,
    'a.html',
    'Home > a',
  ],
])
  test(`it warns of ${name}, until its advice is followed`, (t) => {
    const site = siteOf(t, files);
    const given = { insert: 'auto', strict: true };
    const [tree, built] = [site.tree, site.build].map((run) => run(...site.config(given)));
    assert.match(built.stderr, finding);
    assert.deepEqual([tree.stderr, tree.status, built.status], [built.stderr, 1, 1]);

    const advice = JSON.parse(/: (\{.*\})$/m.exec(built.stderr)[1]);
    const { stderr, status } = site.build(...site.config({ ...given, ...advice }));
    assert.deepEqual([stderr, status, site.trail(path)], ['', 0, trail]);
  });

test('a site whose home page says that it is flat gets no warning', (t) => {
  const site = siteOf(t, {
    'index.html': article('Site', listOf([...'abcdef', 'all'])),
    'all.html': article('All', listOf('abcdef')),
    ...pagesOf('abcdef'),
  });
  const { stderr, status } = site.build('--insert', 'auto', '--strict');
  assert.deepEqual([stderr, status], ['', 0]);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { minify } from 'html-minifier-terser';
import { parse } from 'parse5';
import { format } from 'prettier';
import { pageOf, siteOf, TRAIL } from '../support/sites.js';
import { SEED } from '../support/trails.js';

const isOurs = ({ attrs = [] }) =>
  attrs.some(
    ({ name, value }) =>
      name === 'data-bc-asset' || value === 'inserted' || (name === 'data-bc-built' && !value),
  );

/** The tree and the words that a browser makes of a page, without what the command adds. */
function outline(node) {
  if (node.value) return node.value.replace(/\s/g, '');
  const children = (node.childNodes ?? []).filter((child) => !isOurs(child));
  return `<${node.nodeName}>${children.map(outline).join('')}</>`;
}

const space = fc.constantFrom('', ' ', '\n', '\r\n    ', '\t');
const endTag = (tag) =>
  fc
    .tuple(space, fc.constantFrom('', '', ' class="x"', " id='a' b"))
    .map(([gap, more]) => `</${tag}${more}${gap}>`);
const startTag = (tag, attributes = {}) =>
  fc.tuple(space, space, fc.constantFrom('"', "'", '')).map(([before, after, mark]) => {
    const written = Object.entries(attributes).map(
      ([name, value]) => ` ${before}${name}=${mark}${value}${mark}`,
    );
    return `<${tag}${written.join('')}${after}>`;
  });
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const element = (tag, attributes, ...content) =>
  joined(startTag(tag, attributes), ...content, endTag(tag));
const maybe = (part) => fc.oneof(fc.constant(''), part);

const home = element('a', { href: 'index.html' }, 'Start');
const variedPage = joined(
  '<!doctype html><html>',
  element('head', {}, element('title', {}, 'NAME'), space, maybe(element('script', {}, 'go()'))),
  element(
    'body',
    {},
    maybe(element('span', {}, '*')),
    element('div', { class: 'crumbs' }, home),
    space,
    element(
      'main',
      {},
      maybe(element('span', { id: 'top' })),
      maybe(element('bc-trail', { auto: 'true' }, maybe(element('bc-crumb', {}, home)), space)),
      element('h1', {}, 'NAME'),
      element('p', {}, 'Some words.'),
    ),
  ),
);

for (const args of [
  ['--insert', 'auto'],
  ['--before', 'h1'],
  ['--replace', '.crumbs', '--site', 'https://site.test'],
])
  test(`with any white space, quotes and end tags, ${args.join(' ')} gives whole pages that remove undoes`, (t) => {
    const pages = fc
      .sample(variedPage, { seed: SEED, numRuns: 150 })
      .map((page, i) => [`p${i}.html`, page.replaceAll('NAME', `Saw ${i}`)]);
    const site = siteOf(t, { 'index.html': pageOf('Root'), ...Object.fromEntries(pages) });
    const before = site.snapshot();
    assert.equal(site.build(...args).status, 0);
    for (const [i, [name, source]] of pages.entries()) {
      assert.equal(outline(parse(site.read(name))), outline(parse(source)));
      assert.match(site.trail(name), RegExp(`^(Home|Start) > Saw ${i}$`));
    }
    assert.equal(site.build(...args, '--check').status, 0);
    assert.deepEqual([site.remove().status, site.snapshot()], [0, before]);
  });

const MINIFY = { collapseWhitespace: true, collapseBooleanAttributes: true };
const TOOLS = {
  Prettier: (html) => format(html, { parser: 'html' }),
  'a minifier': (html) =>
    minify(html, { ...MINIFY, removeAttributeQuotes: true, removeOptionalTags: true }),
  'a minifier that sorts': (html) =>
    minify(html, { ...MINIFY, sortAttributes: true, removeTagWhitespace: true }),
};
const attributesOf = (node) =>
  [node.attrs?.map(({ name }) => name) ?? [], ...(node.childNodes ?? []).map(attributesOf)].flat();

for (const [tool, rewrite] of Object.entries(TOOLS))
  test(`what ${tool} has rewritten after build is rebuilt and removed`, async (t) => {
    const theirs = '<nav class="crumbs" id="old"><a href="index.html">Start</a></nav>';
    const files = {
      'index.html': pageOf('Root', { lang: 'fr' }),
      'a.html': pageOf('A', { body: `${theirs}<h1>A</h1>` }),
      'b.html': pageOf('B', { body: `<div role="note" aria-label="B">${TRAIL}</div>` }),
    };
    for (const runs of [['remove'], ['build', 'remove']]) {
      const site = siteOf(t, files);
      site.build('--replace', '.crumbs');
      for (const name in files) site.write(name, await rewrite(site.read(name)));
      for (const run of runs) assert.equal(site[run]('--replace', '.crumbs').stderr, '');
      for (const [name, source] of Object.entries(files)) {
        const [now, old] = [site.read(name), source].map((html) => parse(html));
        assert.deepEqual(
          [outline(now), attributesOf(now).sort()],
          [outline(old), attributesOf(old).sort()],
        );
        assert.doesNotMatch(site.read(name), /data-bc/);
      }
    }
  });

test('a page whose edit would not be sound is named and left alone', (t) => {
  const files = {
    'open.html': pageOf('Open', {
      body: '<bc-trail auto><bc-crumb href="index.html">Start</bc-trail>',
    }),
    'quoted.html': pageOf('Quoted', { body: '<b></b title="a>b"><h1>Quoted</h1>' }),
  };
  const site = siteOf(t, { 'index.html': pageOf('Root'), ...files });
  const { status, stderr } = site.build('--insert', 'auto');
  assert.deepEqual([status, Object.keys(files).map(site.read)], [1, Object.values(files)]);
  assert.match(stderr, /quoted.html: It has an end tag.*open.html: An edit would change/s);
});

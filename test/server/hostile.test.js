import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CrumbStack, defineSitemap, presets, renderTrail, resolveTrail } from 'bc-trail/server';
import fc from 'fast-check';
import { elementsOf } from '../support/html.js';
import { SEED } from '../support/trails.js';

const url = 'https://site.test/';
const PIECES = [
  '</script>',
  '<!--',
  '-->',
  '<b>',
  '"',
  "'",
  '&',
  '&amp;',
  '\r',
  ' ',
  '/',
  '%',
  ':',
  '*',
  '\\',
  '#',
  '?',
  'javascript:',
  '//',
  '..',
  '$&',
];
const anyText = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'grapheme', maxLength: 3 })), {
    maxLength: 8,
  })
  .map((pieces) => pieces.join(''));

const render = (text, options) =>
  elementsOf(
    renderTrail(
      [{ label: text, href: '/a', key: text, attributes: { title: text } }, { label: text }],
      {
        url,
        label: text,
        id: text,
        pretext: text,
        separator: text,
        ...options,
      },
    ),
  );

function assertStaysText(text) {
  for (const preset of Object.keys(presets)) {
    for (const structuredData of ['json-ld', 'microdata', 'rdfa']) {
      const elements = render(text, { preset, structuredData });
      const tags = (all) => all.map(({ tag, attributes }) => [tag, Object.keys(attributes)]);
      assert.deepEqual(tags(elements), tags(render('plain', { preset, structuredData })));
      const link = elements.find(({ tag }) => tag === 'a');
      assert.deepEqual([link.text, link.attributes.title], [text, text]);
      const data = elements.find(({ tag }) => tag === 'script' || tag === 'meta');
      assert.equal(data.attributes.content ?? JSON.parse(data.text).itemListElement[0].name, text);
    }
  }
}

test('a label with markup in it comes back unchanged from every preset, and adds no element', () => {
  assertStaysText(`</script><!--<script> "double" 'single' & &amp;`);
  fc.assert(
    fc.property(
      anyText.filter((text) => text.trim()),
      assertStaysText,
    ),
    { seed: SEED, numRuns: 40 },
  );
});

test('no address becomes an unsafe link', () => {
  const check = (href) => {
    const html = renderTrail([{ label: 'A', href }], { url, linkCurrent: true, onError() {} });
    for (const { attributes } of elementsOf(html)) {
      assert.doesNotMatch(
        new URL(attributes.href ?? '', url).protocol,
        /javascript|data|vbscript|blob/,
      );
    }
  };
  fc.assert(fc.property(anyText, check), { seed: SEED, numRuns: 1000 });
});

test('any label, pattern, rule or path works or throws a documented error', async () => {
  const quiet = { onError() {} };
  const CALLS = [
    (label, pattern, path) =>
      resolveTrail(new CrumbStack([{ label, href: pattern, except: `/never/${pattern}` }]), {
        url: path,
        ...quiet,
      }),
    (label, pattern, path) =>
      resolveTrail([{ label: 'A', href: path, match: `?${pattern}` }], {
        url: `/${label}`,
        base: pattern,
        ...quiet,
      }),
    (label, pattern) =>
      defineSitemap({
        [label]: { label: 'A {*}', path: `/a/${pattern}` },
        all: { label: 'B', path: '/*' },
      }).match('/b', quiet),
    (label, pattern, path) =>
      defineSitemap({ all: { label: 'A {*}', path: '/*' } }).match(`/#${path}`, {
        routing: 'hash',
      }),
  ];
  for (const call of CALLS) {
    let worked = 0;
    const run = async (...texts) => {
      try {
        assert.equal((await call(...texts)).length, 1);
        worked++;
      } catch (error) {
        assert.match(String(error), /^(Type|Range)Error: bc-trail: .+\. (Write|Give) /s);
      }
    };
    await fc.assert(fc.asyncProperty(anyText, anyText, anyText, run), {
      seed: SEED,
      numRuns: 1000,
    });
    assert.ok(worked > 400, `Only ${worked} of 1,000 worked: ${call}`);
  }
});

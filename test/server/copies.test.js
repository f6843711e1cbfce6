import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configure, renderTrail, resolveTrail, structuredData, trustedHtml } from 'bc-trail/server';

configure({ messages: { de: { bc: { label: 'Pfad' } } } });

const INITS = [
  { label: 'Out', href: '//other.test/' },
  { label: 'Home', href: '../', attributes: { title: 'Start' }, current: false },
  { label: () => {}, placeholder: 'Stand-in', href: '/x' },
  { label: 'Tools', href: '/tools', match: 'inclusive' },
];
const CONTEXT = { url: 'https://site.test/tools/saw', locale: 'de', onError() {} };

const COPIES = {
  spread: (crumbs) => crumbs.map((crumb) => ({ ...crumb })),
  structuredClone,
  JSON: (crumbs) => JSON.parse(JSON.stringify(crumbs)),
};

for (const [name, copy] of Object.entries(COPIES)) {
  test(`a copy by ${name} renders like the original`, async () => {
    const crumbs = await resolveTrail(INITS, CONTEXT);
    const options = { preset: 'ol', structuredData: true };
    const html = renderTrail(copy(crumbs), options);
    assert.equal(html, renderTrail(INITS, { ...options, ...CONTEXT }));
    assert.match(
      html,
      /"Pfad".*title="Start".*<a href="\/tools" aria-current.*"https:\/\/other.test\/"/,
    );
    assert.deepEqual(structuredData(copy(crumbs)), structuredData(crumbs));
    // A new rule leaves the crumbs' own rules in force.
    assert.match(renderTrail(copy(crumbs), { match: 'force', url: '/z' }), /href="\/x" current=""/);
  });
}

test('an edited copy shows its edits, and is checked like any crumb', async () => {
  const [crumb] = await resolveTrail([{ label: trustedHtml('<b>a</b>'), href: '/a' }], {
    capitalize: true,
  });
  const render = (edits, onError) =>
    renderTrail([{ ...crumb, ...edits }], { preset: 'inline', linkCurrent: true, onError });
  assert.match(render({}), /<a href="\/a".*><b>a<\/b></);
  assert.match(render({ label: 'B' }), />B<\/a>/);
  const errors = [];
  assert.doesNotMatch(
    render({ href: 'javascript:x' }, (error) => errors.push(error)),
    /<a /,
  );
  assert.match(errors.join(), /Crumb 1 \("A"\) has href "javascript:x"/);
  assert.throws(() => render({ attributes: { onclick: 'x' } }), /"onclick"/);
});

test('markup is in the JSON of crumbs, but a copy from JSON is not trusted', async () => {
  const crumbs = await resolveTrail([{ label: trustedHtml('<b>A</b>') }]);
  assert.match(JSON.stringify(crumbs), /<b>A<\/b>/);
  assert.doesNotMatch(renderTrail(COPIES.JSON(crumbs)), /<b>/);
});

test('a crumb added after resolved ones becomes current', async () => {
  const crumbs = await resolveTrail([{ label: 'A', href: '/a' }]);
  assert.match(
    renderTrail([...crumbs, { label: 'B' }]),
    /<a href="\/a">A<\/a>.*aria-current="page">B/,
  );
});

import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { configure, presets, renderTrail, resolveTrail, trustedHtml } from 'bc-trail/server';

afterEach(() => configure({ defaults: null }));

const crumbs = [{ label: 'Home', href: '/' }, { label: 'Saw' }];
const url = 'https://site.test/saw';

test('list picks the tags of plain HTML, and is left to the element', () => {
  assert.equal(
    renderTrail(crumbs, { preset: 'ul', list: 'ol' }),
    renderTrail(crumbs, { preset: 'ol' }),
  );
  assert.equal(
    renderTrail(crumbs, { preset: 'ol', list: 'inline' }),
    renderTrail(crumbs, { preset: 'inline' }),
  );
  assert.match(renderTrail(crumbs, { list: 'ul' }), /^<bc-trail [^>]* list="ul"><bc-crumb>/);
});

test('indent takes spaces, tabs or a number, and a list may have no tag', () => {
  assert.match(renderTrail(crumbs, { indent: '\t ' }), /^<bc-trail [^>]*>\n\t <bc-crumb>/);
  assert.equal(renderTrail(crumbs, { indent: 0 }), renderTrail(crumbs));
  assert.throws(() => renderTrail(crumbs, { indent: -1 }), /indent -1/);
  assert.match(
    renderTrail(crumbs, { preset: 'inline', nav: { tag: null }, container: { tag: null } }),
    /^<a href="\/">Home/,
  );
});

test('a preset of your own may set every part', () => {
  const preset = {
    ...presets.bulma,
    nav: { tag: 'div' },
    link: { tag: 'my-link' },
    text: { tag: 'b' },
  };
  assert.match(
    renderTrail(crumbs, { preset }),
    /^<div role="navigation".*<my-link href="\/">.*<b>Saw/,
  );
});

test('each call of configure adds to the defaults, and the element gets them as attributes', () => {
  configure({ defaults: { maxItems: 12, keepStart: 0 } });
  configure({ defaults: { overflow: ' Wrap ', reverse: '' } });
  assert.match(
    renderTrail(crumbs),
    /^<bc-trail [^>]* max-items="12" keep-start="0" overflow="wrap" reverse="">/,
  );
});

test('microdata and RDFa mark up a trail without items too', () => {
  const render = (structuredData) => renderTrail(crumbs, { preset: 'inline', url, structuredData });
  assert.match(
    render('microdata'),
    /<span itemprop="itemListElement" itemscope="" itemtype="https:\/\/schema.org\/ListItem"><a href="\/">Home<\/a><meta itemprop="name"/,
  );
  assert.match(
    render('rdfa'),
    /vocab="https:\/\/schema.org\/" typeof="BreadcrumbList"><span property="itemListElement" typeof="ListItem">/,
  );
  assert.match(render(true), /<script type="application\/ld\+json">/);
});

test('resolved crumbs report nothing, and a missing value in trustedHtml is empty', async () => {
  const errors = [];
  renderTrail(await resolveTrail(crumbs), { onError: (error) => errors.push(error) });
  assert.deepEqual(
    [errors, String(trustedHtml`<b>${null}</b>`), trustedHtml('a \n <b>b</b>').textContent],
    [[], '<b></b>', 'a b'],
  );
});

test('an inclusive match of the page itself, or an explicit current, is no link', () => {
  const linked = [{ label: 'Saw', href: '/saw' }];
  assert.doesNotMatch(renderTrail(linked, { url, match: 'inclusive' }), /<a /);
  assert.doesNotMatch(
    renderTrail([{ ...linked[0], current: true }], { url: `${url}/blade` }),
    /<a /,
  );
});

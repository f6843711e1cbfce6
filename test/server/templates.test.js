import assert from 'node:assert/strict';
import { test } from 'node:test';
import { renderTrail, trustedHtml } from 'bc-trail/server';
import { elementsOf } from '../support/html.js';

test('a value that would run as code is left out with its attribute, and reported', () => {
  const code = ' JaVa\tscript:alert(1)';
  for (const label of [
    trustedHtml`<a href="${code}">A</a>`,
    trustedHtml`<a href='${'java'}${'script:alert(1)'}'>A</a>`,
    trustedHtml`<b>${trustedHtml`<a href=${code}>A</a>`}</b>`,
    trustedHtml`<a onclick="go('${"');alert('"}')">A</a>`,
  ]) {
    const errors = [];
    const html = renderTrail([{ label }], { onError: ({ message }) => errors.push(message) });
    assert.deepEqual(elementsOf(html).find(({ tag }) => tag === 'a').attributes, {});
    assert.match(errors.join('\n'), /^[^\n]*could run as code[^\n]*$/);
  }
});

test('other values stay, and one without quotes gets them', () => {
  const picture = 'data:image/png;base64,AA';
  const html = trustedHtml`<a href="/go?to=${'javascript:1'}" title=${'a onclick=b'} onclick="go(${7})"><img src="${picture}"></a>`;
  assert.deepEqual(
    elementsOf(html).map(({ attributes }) => attributes),
    [{ href: '/go?to=javascript:1', title: 'a onclick=b', onclick: 'go(7)' }, { src: picture }],
  );
});

test('markup that nests too deep is refused with its limit', () => {
  assert.throws(
    () => trustedHtml(`${'<b>'.repeat(10_000)}A`),
    /RangeError.*nest more than 500 deep/,
  );
});

import assert from 'node:assert/strict';
import { afterEach, test } from 'node:test';
import { configure, resolveTrail } from 'bc-trail/core';
import { locales } from 'bc-trail/locales';
import { labels } from '../support/trails.js';

afterEach(() => configure({ defaults: null, messages: null, translate: null, scope: null }));

const inLocale = async (locale, ...inits) => labels(await resolveTrail(inits, { locale }));

test("a key falls back from region to language to the crumb's own text", async () => {
  configure({ messages: { pt: { shop: { a: 'pt a', b: 'pt b' } } } });
  configure({ messages: { 'pt-BR': { 'shop.a': 'br a' } } });
  const inits = ['a', 'b', 'c'].map((name) => ({ label: name, i18n: `shop.${name}` }));
  assert.deepEqual(await inLocale('PT-br', ...inits), ['br a', 'pt b', 'c']);
  assert.deepEqual(await inLocale('de', ...inits), ['a', 'b', 'c']);
});

test('ordinary labels and inherited properties are never looked up', async () => {
  configure({ messages: { en: { Home: 'Start' } } });
  assert.deepEqual(await inLocale('en', { label: 'Home' }, { i18n: 'constructor.name' }), [
    'Home',
    'constructor.name',
  ]);
});

test('t fills values once, under the scope', async () => {
  configure({ scope: 'crumbs', messages: { en: { crumbs: { hi: '{a} and {b} {c}' } } } });
  assert.deepEqual(await inLocale('en', { label: ({ t }) => t('hi', { a: '{b}$&', b: 2 }) }), [
    '{b}$& and 2 {c}',
  ]);
});

test('translate comes first, and a miss falls through', async () => {
  configure({
    messages: { fr: { b: 'message' } },
    translate: (key, values, locale) => (key === 'a' ? `${locale} ${values.id}` : key),
  });
  const crumbs = await resolveTrail([{ i18n: 'a' }, { i18n: 'b' }], {
    locale: 'fr',
    params: { id: '7' },
  });
  assert.deepEqual(labels(crumbs), ['fr 7', 'message']);
});

test('defaults apply where an option is not given', async () => {
  configure({ defaults: { capitalize: true } });
  assert.deepEqual(labels(await resolveTrail([{ label: 'a' }])), ['A']);
  assert.deepEqual(labels(await resolveTrail([{ label: 'a' }], { capitalize: false })), ['a']);
});

test('a wrong configuration names the cause and changes nothing', async () => {
  assert.throws(() => configure({ default: {} }), /"default". Write one of defaults/);
  assert.throws(() => configure({ defaults: { capitalize: true, list: 'dl' } }), /list "dl"/);
  assert.throws(
    () => configure({ defaults: { capitalize: true }, messages: { en: 'x' } }),
    /messages/,
  );
  assert.deepEqual(await inLocale('en', { label: 'a' }), ['a']);
});

test('every built-in language has every string', () => {
  assert.ok(Object.keys(locales).length >= 15);
  for (const name of ['ar', 'he', 'ja', 'zh', 'zh-Hant']) assert.ok(locales[name], name);
  for (const { bc } of Object.values(locales))
    assert.ok(
      bc.label && bc.home && bc.more && bc.loading && bc.notFound && bc.page.includes('{number}'),
    );
});

test('of two messages for one key and locale, the later wins', async () => {
  configure({ messages: { en: { a: 'old', b: 'kept' } } });
  assert.deepEqual(await inLocale('en', { i18n: 'a' }), ['old']);
  configure({ messages: { EN: { a: 'new' } } });
  assert.deepEqual(await inLocale('en', { i18n: 'a' }, { i18n: 'b' }), ['new', 'kept']);
});

test('a locale falls back by script, region and alias', async () => {
  for (const [locale, tags, expected] of [
    ['zh-TW', 'zh zh-Hant', 'zh-Hant'],
    ['zh-HK', 'zh zh-TW', 'zh-TW'],
    ['zh-Hant', 'zh zh-TW', 'zh-TW'],
    ['zh-Hant-HK', 'zh-TW zh-HK', 'zh-HK'],
    ['zh-SG', 'zh-Hant zh-Hans zh', 'zh-Hans'],
    ['zh-CN', 'zh-TW', 'none'],
    ['zh-TW', 'zh', 'zh'],
    ['sr-ME', 'sr sr-Latn', 'sr-Latn'],
    ['pt-BR', 'pt pt_BR', 'pt_BR'],
    ['pt_BR.UTF-8', 'pt pt-BR', 'pt-BR'],
    ['pt', 'pt-BR pt', 'pt'],
    ['de', 'de-CH de-DE', 'de-DE'],
    ['en-GB', 'en-US', 'none'],
    ['de-CH-1996', 'de de-CH', 'de-CH'],
    ['de-!', 'de', 'de'],
    ['iw', 'he', 'he'],
    ['nb-NO', 'no', 'no'],
    ['in', 'id', 'id'],
  ]) {
    configure({ messages: null });
    configure({ messages: Object.fromEntries(tags.split(' ').map((tag) => [tag, { a: tag }])) });
    assert.deepEqual(await inLocale(locale, { i18n: 'a', label: 'none' }), [expected], locale);
  }
});

test('a translate that throws is reported, and messages answer instead', async () => {
  const errors = [];
  configure({ messages: { en: { a: 'A' } }, translate: () => assert.fail('broken') });
  const crumbs = await resolveTrail([{ i18n: 'a' }], {
    onError: ({ message }) => errors.push(message),
  });
  assert.deepEqual([labels(crumbs), errors], [['A'], ['broken']]);
});

import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { openApp, run, start } from '../frameworks/support.js';
import { APPS } from './apps.js';
import { visitByHand } from './by-hand.js';
import { EXTRAS } from './extras.js';
import { getHtml, makeJourney, readSidebar } from './journey.js';

const BY_HAND = ['nuxt', 'sveltekit', 'angular', 'astro', 'next'];

const withBase = (base, command) => `export BASE=${base}; ${command}`;

function build(name, base, more = '') {
  const { status, output } = run(name, withBase(base, more + APPS[name].build));
  assert.equal(status, 0, output);
}

function serve(t, name, base, command = APPS[name].start) {
  const { firstPage = '/projects' } = APPS[name];
  return start(t, name, withBase(base, command), base + firstPage, '');
}

for (const [name, app] of Object.entries(APPS)) {
  const visit = name === 'vitepress' ? readSidebar : makeJourney;

  test(`${name}: its type checker refuses a wrong prop, and nothing else`, (t) => {
    const files = [app.wrong, app.wrongByHand].filter(Boolean);
    for (const [file, text] of files) {
      writeFileSync(`${name}/${file}`, text);
      t.after(() => rmSync(`${name}/${file}`));
    }
    const { output } = run(name, withBase('', app.check));
    // eslint-disable-next-line no-control-regex -- Some checkers colour their output regardless.
    const errors = output.replace(/\x1b\[\d+m/g, '').match(/^.*(error ts|ERROR ").*$/gim);
    assert.equal(errors?.length, files.length, output);
    for (const error of errors) assert.match(error, /wrong\w*\..*'(number|3)'/i);
  });

  for (const base of ['', '/app'])
    test(`${name}: the journey in production, at ${base}/`, async (t) => {
      build(name, base);
      const origin = await serve(t, name, base);
      await visit(t, origin, base, app);
      await EXTRAS[name]?.(t, origin + base, base);
      if (BY_HAND.includes(name)) await visitByHand(t, name, origin + base, base);
    });

  // Only there do frameworks warn of hydration, and bundle a package apart from the app.
  if (app.develop)
    test(`${name}: the journey in development`, async (t) => {
      const origin = await serve(t, name, '', app.develop);
      await openApp(t, origin + (app.firstPage ?? '/projects/42'));
      await visit(t, origin, '', app, false);
      if (!BY_HAND.includes(name)) return;
      await openApp(t, `${origin}/by-hand`);
      await visitByHand(t, name, origin, '');
    });
}

test('next: with trailingSlash, no address in the JSON-LD redirects', async (t) => {
  build('next', '', 'SLASH=1 ');
  const origin = await serve(t, 'next', '', `SLASH=1 ${APPS.next.start}`);
  const html = await getHtml(`${origin}/projects/42/`);
  const list = JSON.parse(/application\/ld\+json">(.*?)<\/script>/s.exec(html)[1]);
  assert.deepEqual(
    list.itemListElement.map(({ item }) => new URL(item).pathname),
    ['/', '/projects/', '/projects/42/'],
  );
});

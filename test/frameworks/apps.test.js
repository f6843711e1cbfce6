import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, expectTrail } from '../e2e/support.js';
import { assertNextExtras } from './next-extras.js';
import {
  assertFollows,
  assertKeepsNameAndFilter,
  assertNamesId,
  assertServerHtml,
  assertTypes,
  expectPage,
  openApp,
  run,
  start,
  warningsOf,
} from './support.js';

const titles = () => [...document.querySelectorAll('title')].map(({ text }) => text);

/** A Server Component registers the elements, and `pageTitle` wins over the metadata. */
async function visitServerComponent(page) {
  await page.click('main a[href="/server"]');
  await eventually(
    page,
    () => document.querySelector('#own')?.shadowRoot.querySelectorAll('button').length,
    1,
  );
  await eventually(page, titles, ['Own – Shop']);
  await page.click('main a');
  await expectPage(page, '/tools/saw', 'Home > Tools > Saw');
  await eventually(page, titles, ['Next']);
}

/** Astro's router sees the links that the trail makes, also under markup. */
async function clickMadeLinks(page) {
  await page.click('main a');
  await expectPage(page, '/tools/saw', 'Home > Tools > Saw');
  await page.click('#own [href="/tools"]');
  await expectPage(page, '/tools', 'Home > Tools');
  await page.click('#own b');
  await eventually(page, () => [location.pathname, globalThis.sameDocument], ['/', true]);
}

/** A second outlet is no part of the trail. */
async function visitOutlet(page) {
  await page.goto(new URL('/users/7(modal:edit/address)', page.url()).href);
  await expectTrail(page, 'Home > Users > 7');
}

/** The component works on SvelteKit 2 as well. */
async function visitComponent(page) {
  await page.goto(new URL('/component/42', page.url()).href);
  await eventually(
    page,
    () =>
      document
        .querySelector('#component')
        .crumbs?.map(({ label }) => label)
        .join(),
    'Home,Component,Apollo',
  );
  await page.evaluate(() => (globalThis.sameDocument = true));
  await page.click('#component a');
  await eventually(page, () => [location.pathname, globalThis.sameDocument], ['/', true]);
}

const APPS = {
  next: {
    serve: 'next dev -H 127.0.0.1 -p $PORT',
    production: ['next build', 'next start -H 127.0.0.1 -p $PORT'],
    check: 'next typegen && tsc',
    wrong: [
      'app/wrong.tsx',
      "import { Breadcrumbs } from 'bc-trail/react'; export const wrong = <Breadcrumbs items={3} />;",
    ],
    more: visitServerComponent,
  },
  sveltekit: {
    more: visitComponent,
    serve: 'vite dev --host 127.0.0.1 --port $PORT',
    production: ['vite build', 'vite preview --host 127.0.0.1 --port $PORT'],
    check: 'svelte-kit sync && svelte-check',
    wrong: [
      'src/Wrong.svelte',
      '<script lang="ts">import "bc-trail/svelte";</script><bc-trail items={3}></bc-trail>',
    ],
  },
  astro: {
    serve: 'astro dev --host 127.0.0.1 --port $PORT',
    check: 'astro check',
    wrong: [
      'src/Wrong.astro',
      "---\nimport { renderTrail } from 'bc-trail/server';\nrenderTrail(3);\n---",
    ],
    more: clickMadeLinks,
  },
  nuxt: {
    serve: 'nuxt dev --host 127.0.0.1 --port $PORT --no-fork',
    production: ['nuxt build', 'HOST=127.0.0.1 node .output/server/index.mjs'],
    check: 'nuxt prepare && vue-tsc --noEmit',
    wrong: [
      'app/Wrong.vue',
      '<script setup lang="ts">import "bc-trail/vue";</script><template><bc-trail :items="3" /></template>',
    ],
  },
  // Angular does not check the properties of custom elements.
  angular: {
    serve: 'ng serve --host 127.0.0.1 --port $PORT',
    check: 'ngc -p tsconfig.json',
    more: visitOutlet,
  },
};

async function assertWorks(t, name, command) {
  const url = `${await start(t, name, command)}/tools/saw`;
  await assertServerHtml(url);
  const page = await openApp(t, url);
  await assertFollows(page);
  await APPS[name].more?.(page);
  await assertNamesId(page, new URL(url).origin);
  assert.deepEqual(warningsOf(page), []);
  return url;
}

for (const [name, { serve, production, check, wrong }] of Object.entries(APPS)) {
  test(`${name}: the types hold`, () => assertTypes(name, check, wrong));
  test(`${name}: real links, a quiet hydration, and navigation`, (t) =>
    assertWorks(t, name, serve));
  if (!production) continue;

  test(`${name}: the same in production, with a name and a filter`, async (t) => {
    const { status, output } = run(name, production[0]);
    assert.equal(status, 0, output);
    const url = await assertWorks(t, name, production[1]);
    const page = await openApp(t, url);
    await assertKeepsNameAndFilter(page);
    assert.deepEqual(warningsOf(page), []);
    if (name === 'next') await assertNextExtras(t, new URL(url).origin);
  });
}

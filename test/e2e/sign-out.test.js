import { test } from 'node:test';
import { bundle } from '../support/bundle.js';
import { eventually, expectTrail, openHtml } from './support.js';

const code = await bundle(
  "import * as apps from './apps/sign-out.tsx'; globalThis.apps = apps;",
  process.cwd(),
);

/** Where the page has a private word. */
const leaks = () =>
  Object.entries({
    trail: document.querySelector('bc-trail')?.textContent,
    title: document.title,
    list: document.querySelector('[type="application/ld+json"]')?.text,
  }).flatMap(([place, text]) => (/Apollo|Admin/.test(text) ? place : []));

for (const [name, start, trail] of [
  ["Vue's useCrumb loses its record", 'vue()', 'Home > Projects > 42'],
  ["React Router's loader gives null", 'reactRouter(200)', 'Home > Projects > 42'],
  ["React Router's loader answers 403", 'reactRouter(403)', 'Home > Projects > 42'],
  ["React's context has another user", 'reactContext()', 'Home > …'],
])
  test(`a private name leaves the trail, the title and the JSON-LD when ${name}`, async (t) => {
    const page = await openHtml(
      t,
      '<div></div><script type="module" src="/app.js"></script>',
      (app) => app.get('/app.js', (_, response) => response.type('js').send(code)),
    );
    await page.visit('/projects/42');
    await page.evaluate(`signOut = apps.${start}`);
    await eventually(page, leaks, ['trail', 'title', 'list']);
    await page.evaluate('signOut()');
    await eventually(page, leaks, []);
    await expectTrail(page, trail);
  });

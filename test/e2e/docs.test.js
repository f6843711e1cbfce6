import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { bundle } from '../support/bundle.js';
import { eventually, openHtml, SCRIPT } from './support.js';

const PAGES = [
  'README.md',
  ...readdirSync('../../docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const SITEMAP = '{ "root": { "label": "Home", "href": "/" } }';

/** The page that runs an example. It sets `finished` when the example has shown its effect. */
const RUNNERS = {
  html: (
    code,
  ) => `${code.includes('bc-trail.min.js') ? '' : SCRIPT}${code.replace('"bc-trail.min.js"', '"/dist/bc-trail.min.js"')}
    <script>addEventListener('bc-change', () => (finished = true)); finished = document.querySelector('bc-trail').crumbs?.length > 0</script>`,
  json: (code) =>
    RUNNERS.html(`<bc-trail><script type="application/json">${code}</script></bc-trail>`),
  css: (code) =>
    `<style>${code}</style><script>finished = document.styleSheets[0].cssRules.length === ${code.split('{').length - 1}</script>`,
  js: async (code) => {
    const source = `import 'bc-trail'; globalThis.trail = document.querySelector('bc-trail'); ${code}; globalThis.finished = true`;
    return `<bc-trail></bc-trail><script type="module">${(await bundle(source, process.cwd())).replaceAll('</script', '<\\/script')}</script>`;
  },
};

for (const name of PAGES) {
  // The generated blocks are the recipes, which have tests of their own.
  const text = readFileSync(`../../${name}`, 'utf8').replace(
    /<!-- generated[^]*?<!-- end -->/g,
    '',
  );
  for (const [i, [, language, code]] of [
    ...text.matchAll(/```(html|json|css|js)\n([^]*?)```/g),
  ].entries()) {
    test(`${name}: example ${i + 1} runs`, async (t) => {
      const page = await openHtml(t, await RUNNERS[language](code), (app) =>
        app.get('/sitemap.json', (_, response) => response.send(SITEMAP)),
      );
      await eventually(page, () => globalThis.finished, true);
      assert.deepEqual(page.problems, []);
    });
  }
}

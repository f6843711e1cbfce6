import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { slugify } from '../../demo/manual/.vitepress/slugify.js';
import { bundle } from '../support/bundle.js';
import { COMMAND, pageOf, siteOf } from '../support/sites.js';
import { eventually, openHtml, SCRIPT } from './support.js';

/** The manual as it is installed. */
const PACKAGE = 'node_modules/bc-trail';
const PAGES = [
  'README.md',
  ...readdirSync(`${PACKAGE}/docs`, { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (name) => readFileSync(join(PACKAGE, name), 'utf8');
const withoutCode = (text) => text.replace(/```[^]*?```/g, '');
const linksIn = (name) =>
  [...withoutCode(read(name)).matchAll(/\]\(([^)\s]+)\)/g)].map(([, href]) => href);

test('every link in the package leads to a file in it, and to a heading there', () => {
  const leadsSomewhere = (name, href) => {
    const [path, anchor] = href.split('#');
    const target = path ? join(dirname(name), path) : name;
    if (!existsSync(join(PACKAGE, target))) return false;
    const headings = anchor ? withoutCode(read(target)).match(/(?<=^#+ ).*/gm) : [];
    return !anchor || headings.map(slugify).includes(anchor);
  };
  const dead = [...PAGES, 'CHANGELOG.md'].flatMap((name) =>
    linksIn(name)
      .filter((href) => !leadsSomewhere(name, href))
      .map((href) => `${name}: ${href}`),
  );
  assert.deepEqual(dead, []);
});

test("the manual's front page lists every page", () => {
  const listed = linksIn('docs/README.md').map((href) => `docs/${href}`);
  assert.deepEqual(
    PAGES.filter((name) => !listed.includes(name)),
    ['README.md', 'docs/README.md'],
  );
});

/** The page that runs an example. It sets `finished` when the example has shown its effect. */
const RUNNERS = {
  html: (
    code,
  ) => `${code.includes('bc-trail.min.js') ? '' : SCRIPT}${code.replace(/"\/(bc-trail.min.js|base.css)"/g, '"/dist/$1"')}
    <script>
      const look = () => (finished = document.querySelector('bc-trail').crumbs?.length > 0 && !document.querySelector('bc-trail').shadowRoot.querySelector('[aria-busy]'));
      setInterval(look, 20);
    </script>`,
  css: (code) =>
    `<style>${code}</style><script>finished = document.styleSheets[0].cssRules.length === ${code.split('{').length - 1}</script>`,
  js: async (code) => {
    const source = `import 'bc-trail'; ${code}; globalThis.finished = true`;
    return `<bc-trail></bc-trail><script type="module">${(await bundle(source, process.cwd())).replaceAll('</script', '<\\/script')}</script>`;
  },
};

// The generated blocks and the frameworks' files have tests of their own.
const examplesIn = (name, languages) => [
  ...read(name)
    .replace(/<!-- generated[^]*?<!-- end -->/g, '')
    .matchAll(RegExp(`\`\`\`(${languages})(?: live)?\n([^]*?)\`\`\``, 'g')),
];

for (const name of PAGES)
  for (const [i, [, language, code]] of examplesIn(name, 'html|css|js').entries())
    test(`${name}: example ${i + 1} runs`, async (t) => {
      const page = await openHtml(t, await RUNNERS[language](code));
      await eventually(page, () => globalThis.finished, true);
      assert.deepEqual(page.problems, []);
    });

test("the React page's first example renders", async (t) => {
  const [[, , code]] = examplesIn('docs/start/react.md', 'tsx');
  const jsx = code.replace("import 'bc-trail/base.css';", "import { createElement } from 'react';");
  const source = `import { createRoot } from 'react-dom/client';
    ${jsx.replace('<Breadcrumbs items={items} />', 'createElement(Breadcrumbs, { items })')}
    createRoot(document.querySelector('div')).render(createElement(Trail));`;
  const script = (await bundle(source, process.cwd())).replaceAll('</script', '<\\/script');
  const page = await openHtml(t, `<div></div><script type="module">${script}</script>`);
  await eventually(page, () => document.querySelector('bc-trail').crumbs.length, 3);
});

test('each line that calls the command runs, and so does the configuration file', (t) => {
  const page = (title, list = '') =>
    pageOf(title, { body: `<main><p class="breadcrumbs"></p><h1>${title}</h1>${list}</main>` });
  const site = siteOf(t, {
    'dist/index.html': page('Root'),
    'dist/start.html': page('Start'),
    'dist/toc.html': page('Contents', '<ul><li><a href="commands.html">Commands</a></li></ul>'),
    'dist/commands.html': page('Commands'),
    'dist/git-add.html': page('add'),
    'dist/drafts/new.html': page('New'),
  });
  const run = (line) => {
    const args = [COMMAND, ...line.split(' '), '--strict'];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: site.root });
    assert.equal(status, 0, `${line}: ${stderr}`);
  };
  const lines = PAGES.flatMap((name) => read(name).match(/(?<=^npx bc-trail )[^#\n]*\w/gm) ?? []);
  assert.ok(lines.length > 5);
  lines.forEach(run);

  site.write('bc-trail.config.json', examplesIn('docs/guides/correct-a-site.md', 'json')[0][2]);
  run('build dist');
  assert.equal(site.trail('dist/git-add.html'), 'Manual > Commands > add');
});

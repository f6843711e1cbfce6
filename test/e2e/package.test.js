import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { bundle } from '../support/bundle.js';
import { esbuild } from '../support/vite.js';
import { eventually, expectTrail, openHtml } from './support.js';

function assertPasses(command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  assert.equal(status, 0, stdout + stderr);
}

test('the types accept right uses and refuse wrong ones', () =>
  assertPasses('../../node_modules/.bin/tsc'));

test('publint passes', () => assertPasses('node_modules/.bin/publint', '--strict', 'bc-trail.tgz'));

test('are-the-types-wrong passes', () =>
  assertPasses(
    'node_modules/.bin/attw',
    'bc-trail.tgz',
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--exclude-entrypoints',
    'base.css',
    'dist/bc-trail.min.js',
    'dist/bc-trail.lite.min.js',
    'dist/bc-trail.keep-query.min.js',
    'sitemap.schema.json',
    'config.schema.json',
    // A Vue file, which only a bundler can import.
    'vitepress',
  ));

test("every entry imports under Lit's DOM shim for servers, where no name is kept", () =>
  assertPasses(
    process.execPath,
    '--input-type=module',
    '--eval',
    `import '@lit-labs/ssr/lib/install-global-dom-shim.js';
    import assert from 'node:assert';
    for (const entry of ['lite', 'remember', 'keep-query', 'json-sitemap', 'page-title', 'structured-data', 'react'])
      await import('bc-trail/' + entry);
    (await import('bc-trail')).nameCrumb('/a', 'Of one request');
    assert.deepEqual(Object.getOwnPropertySymbols(globalThis).map(String).filter((name) => name.includes('bc-trail')), []);`,
  ));

test('a bundle holds the sitemap, server and locales only if it uses them', async () => {
  const features = async (source) => {
    const code = await bundle(source, process.cwd());
    return ['parent cycle', 'bootstrap5', 'Startseite', 'sessionStorage'].filter((mark) =>
      code.includes(mark),
    );
  };
  assert.deepEqual(await features("import { configure } from 'bc-trail'; configure({})"), []);
  assert.deepEqual(
    await features(
      "import { defineSitemap } from 'bc-trail'; import 'bc-trail/remember'; defineSitemap({})",
    ),
    ['parent cycle', 'sessionStorage'],
  );
});

const BUNDLERS = {
  Vite: (source) => bundle(source, process.cwd()),
  esbuild: async (contents) => {
    const options = {
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      minify: true,
      write: false,
    };
    return (await esbuild(options)).outputFiles[0].text;
  },
  async webpack(source, t) {
    const folder = mkdtempSync(resolve('node_modules/.webpack-'));
    t.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'entry.js'), source);
    const stats = await promisify(webpack)({
      mode: 'production',
      entry: join(folder, 'entry.js'),
      output: { path: folder },
    });
    assert.deepEqual(stats.toJson().errors, []);
    return readFileSync(join(folder, 'main.js'), 'utf8');
  },
};

const EVERY_FEATURE = `<bc-trail auto url="/a/b" labels='{ "/a": "First", "/a/b": "B" }' reverse max-length="9" overflow="wrap" pretext="At" structured-data page-title></bc-trail>`;
const ENTRIES = [
  ...['', '/vue', '/svelte'].map((entry) => [
    `import 'bc-trail${entry}'`,
    EVERY_FEATURE,
    'B > First > Home',
  ]),
  ["import { configure } from 'bc-trail'; configure({})", EVERY_FEATURE, 'B > First > Home'],
  [
    "import { BcCrumb, BcTrail } from 'bc-trail/elements'; customElements.define('bc-crumb', BcCrumb); customElements.define('bc-trail', BcTrail)",
    EVERY_FEATURE,
    'B > First > Home',
  ],
  [
    ['page-title', 'lite', 'structured-data', 'keep-query']
      .map((entry) => `import 'bc-trail/${entry}';`)
      .join(''),
    '<bc-trail structured-data page-title keep-query><bc-crumb href="/">Home</bc-crumb><bc-crumb>B</bc-crumb></bc-trail>',
    'Home > B',
  ],
];

for (const [name, build] of Object.entries(BUNDLERS)) {
  test(`a production bundle by ${name} keeps each entry's features, and lite gets no others`, async (t) => {
    for (const [source, body, labels] of ENTRIES) {
      const code = await build(source, t);
      const page = await openHtml(
        t,
        `${body}<script type="module" src="/app.js"></script>`,
        (app) => app.get('/app.js', (_, response) => response.type('js').send(code)),
      );
      await expectTrail(page, labels);
      await eventually(
        page,
        () => [document.title, document.querySelectorAll('[data-bc-trail]').length],
        ['B', 1],
      );
      assert.deepEqual(page.problems, [], source);
    }
    assert.doesNotMatch(
      await build("import 'bc-trail/lite'", t),
      /BreadcrumbList|Page \{number\}|sessionStorage/,
    );
    assert.match(
      await build("import { CrumbStack } from 'bc-trail/core'; new CrumbStack([])", t),
      /a query like/,
    );
  });
}

test("no browser bundle holds the command's HTML parser", async () => {
  const everything = ['', '/core', '/react'].map(
    (entry, i) => `import * as m${i} from 'bc-trail${entry}'; console.log(m${i});`,
  );
  // Only `trustedHtml` parses markup, so all else of the server's must come without the parser.
  const ofServer = Object.keys(await import('bc-trail/server')).filter(
    (name) => name !== 'trustedHtml',
  );
  everything.push(`import { ${ofServer} } from 'bc-trail/server'; console.log(${ofServer});`);
  assert.match(
    await bundle(
      "import * as parser from './node_modules/bc-trail/node_modules/htmlparser2'; console.log(parser)",
      process.cwd(),
    ),
    /onopentag/,
  );
  assert.doesNotMatch(await bundle(everything.join(''), process.cwd()), /onopentag/);
});

test('editors get completions for every attribute', () => {
  const read = (name) => JSON.parse(readFileSync(`node_modules/bc-trail/${name}`));
  const names = (elements) =>
    elements.map(({ attributes }) => attributes.map(({ name }) => name).sort());
  const expected = names(read('custom-elements.json').modules[0].declarations);
  assert.deepEqual(names(read('dist/vscode.html-data.json').tags), expected);
  const valuesOf = (attribute) =>
    read('dist/vscode.html-data.json')
      .tags.find(({ name }) => name === 'bc-trail')
      .attributes.find(({ name }) => name === attribute)
      .values.map(({ name }) => name);
  assert.deepEqual(
    [valuesOf('match'), valuesOf('url')],
    [['inclusive', 'exclusive', 'exact', 'force', 'none'], []],
  );
  assert.deepEqual(
    names(read(read('package.json')['web-types']).contributions.html.elements),
    expected,
  );
});

for (const [name, source, skip] of [
  ['the tarball', resolve('bc-trail.tgz')],
  ['the Git repository', `git+${pathToFileURL('../..').href}`, !existsSync('../../.git')],
]) {
  test(`${name} installs into an empty folder, and draws a trail`, { skip }, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'bc-trail-'));
    t.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'package.json'), '{}');
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], {
      cwd: folder,
      stdio: 'pipe',
    });
    const code = await bundle(
      "import 'bc-trail'; document.querySelector('bc-trail').add('Installed')",
      folder,
    );
    const page = await openHtml(
      t,
      `<bc-trail auto></bc-trail><script type="module">${code}</script>`,
    );
    await expectTrail(page, 'Home > Installed');
  });
}

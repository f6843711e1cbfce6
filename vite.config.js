import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { angularModules } from './.ci/angular.js';

/** Every file in `entries/` is an import of the package, except those for the classic scripts. */
const ENTRIES = readdirSync(new URL('src/entries', import.meta.url))
  .filter((name) => !name.startsWith('script'))
  .map((name) => `src/entries/${name}`);
/** These ship as source, for the app's own compiler. */
const COMPONENTS = [
  'frameworks/astro/Breadcrumbs.astro',
  'frameworks/astro/Upgrade.astro',
  'frameworks/astro/site.vite.js',
  'frameworks/sveltekit/Breadcrumbs.svelte',
  'frameworks/sveltekit/trail.svelte.js',
  'frameworks/vitepress/entities.vite.js',
  'frameworks/vitepress/index.vue',
];
/** Only those components, a Nuxt app or a thread import these. */
const LOADED_BY_PATH = [
  'src/cli/threads/worker.ts',
  'src/frameworks/astro/route.ts',
  'src/frameworks/astro/upgrade.ts',
  'src/frameworks/nuxt/breadcrumbs.ts',
  'src/frameworks/sveltekit/route.ts',
];
const BROWSERS = ['chrome125', 'firefox128', 'safari17.4'];

const NOTICE = '/*! bc-trail, MIT. With Lit, BSD-3-Clause. See bc-trail.LICENSE.txt. */';

// Has Chrome compile the script off the main thread while it loads, rather than at first use.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** A classic script is read in its page's encoding, and only ASCII is the same in all of them. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_, files) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    // Angular's build looks for its own names, which are not ASCII, before it reads a module.
    for (const file of Object.values(files))
      if (file.code && !file.fileName.includes('angular/'))
        file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
  },
};

const copyAssets = {
  name: 'copy-assets',
  resolveId: {
    order: 'pre',
    // An entry imports its component from the root of `dist`.
    handler: (id) =>
      COMPONENTS.includes(id.slice('../'.length)) ? { id: id.slice(1), external: true } : null,
  },
  closeBundle() {
    for (const file of COMPONENTS) cpSync(path(`src/${file}`), path(`dist/${file}`));
    cpSync(path('src/themes'), path('dist/themes'), { recursive: true });
    cpSync(path('src/sitemap/sitemap.schema.json'), path('dist/sitemap.schema.json'));
    cpSync(path('src/cli/settings/config.schema.json'), path('dist/config.schema.json'));
    const licences = {
      'bc-trail': 'LICENSE',
      'Lit, which the scripts include': 'node_modules/lit/LICENSE',
    };
    const texts = Object.entries(licences).map(
      ([name, file]) => `${name}\n\n${readFileSync(path(file), 'utf8')}`,
    );
    writeFileSync(path('dist/bc-trail.LICENSE.txt'), texts.join('\n\n'));
    renameSync(path('dist/themes/base.css'), path('dist/base.css'));
  },
};

/** One readable module for each source file. */
const modules = {
  plugins: [angularModules, asciiOnly, copyAssets],
  build: {
    target: BROWSERS,
    minify: false,
    cssMinify: true,
    lib: { entry: [...ENTRIES, ...LOADED_BY_PATH].map(path), formats: ['es'] },
    rolldownOptions: {
      external: /^[a-z@#][^\\]*$/,
      makeAbsoluteExternalsRelative: false,
      // Each module stays one, so 'use client' stays too.
      checks: { moduleLevelDirective: false, bundlerTimings: false },
      // Constants keep their names.
      optimization: { inlineConst: false },
      output: {
        preserveModules: true,
        preserveModulesRoot: 'src',
        // Pages may load an entry by its file, as in dist/index.js.
        entryFileNames: ({ name }) => `${name.replace(/^entries\//, '')}.js`,
      },
    },
  },
};

const script = (entry, fileName) => ({
  plugins: [asciiOnly],
  build: {
    target: BROWSERS,
    emptyOutDir: false,
    lib: {
      entry: path(`src/entries/${entry}.ts`),
      formats: ['iife'],
      name: 'BcTrail',
      fileName: () => fileName,
    },
    rolldownOptions: {
      optimization: { inlineConst: true },
      output: {
        strict: true,
        topLevelVar: false,
        comments: false,
        postBanner: `${COMPILE_HINT}\n${NOTICE}`,
      },
    },
  },
});

/** The modules come first, since they empty `dist`. */
export const BUILDS = [
  modules,
  script('script', 'bc-trail.min.js'),
  script('script-lite', 'bc-trail.lite.min.js'),
  script('keep-query', 'bc-trail.keep-query.min.js'),
];

// `.ci/build.js` runs the builds above. By itself, Vite serves or builds the demo.
export default defineConfig(async () => (await import('./demo/vite.config.js')).default);

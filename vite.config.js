import { cpSync, renameSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { minify } from 'terser';
import { defineConfig } from 'vite';

const ENTRIES = [
  'index',
  'elements',
  'core',
  'server',
  'locales',
  'json-sitemap',
  'remember',
  'react',
];
const BROWSERS = ['chrome125', 'firefox128', 'safari17.4'];

const NOTICE = '/*! bc-trail, MIT. With lit-html, Copyright 2017 Google LLC, BSD-3-Clause. */';

// Has Chrome compile the script off the main thread while it loads, rather than at first use.
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Drops the line breaks in `html` templates. */
const minifyTemplates = {
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('/elements/template.ts')) return null;
    return {
      code: code.replace(/(?<=html`|>|\})\n\s*(?=<|\$\{)|(?<=>)\n\s*(?=`)/g, ''),
      map: null,
    };
  },
};

// Properties that neither users nor browser APIs share. The tests run against the result.
const INTERNAL_NAMES =
  `ancestor answers ask bodies control controller derived done extras follow fullSize
  init inputs layout menuLabel observed onDraw pending provisional readSitemap recall report
  rich route shadow shown squeezed subscribe sweep targets written`.split(/\s+/);

/** Minifies each chunk, and gives each internal property the same letter in all of them. */
const minifyChunks = {
  name: 'minify-chunks',
  renderChunk(code, _, { format }) {
    const letters = 'etnrsioalcuhdpfmgbvywxkjqzETNRSIOALCUH';
    const props = Object.fromEntries(INTERNAL_NAMES.map((name, i) => [`$${name}`, letters[i]]));
    // These two live on the elements, where a single letter might meet a user's own property.
    Object.assign(props, { $requestUpdate: '_$u', $showCurrent: '_$c' });
    const regex = new RegExp(`^(${INTERNAL_NAMES.join('|')}|requestUpdate|showCurrent)$`);
    return minify(code, {
      module: format === 'es',
      ecma: 2020,
      sourceMap: true,
      // In the script, a function inlined as a closure would be made anew on every call.
      compress: { passes: 3, pure_getters: true, reduce_funcs: format === 'es' },
      nameCache: { props: { props } },
      mangle: { properties: { builtins: true, regex } },
      format:
        format === 'es'
          ? { preserve_annotations: true }
          : { preamble: `${COMPILE_HINT}\n${NOTICE}` },
    });
  },
};

const copyStylesheets = {
  name: 'copy-stylesheets',
  closeBundle() {
    cpSync(path('src/themes'), path('dist/themes'), { recursive: true });
    renameSync(path('dist/themes/base.css'), path('dist/base.css'));
  },
};

/** The shop is a single-page application, so each of its addresses gets the one page. */
const shopFallback = {
  name: 'shop-fallback',
  configureServer({ middlewares }) {
    middlewares.use((request, _, next) => {
      if (/^\/demo\/shop\/[^.?]*(\?|$)/.test(request.url)) request.url = '/demo/shop/index.html';
      if (request.url === '/') request.url = '/demo/index.html';
      next();
    });
  },
};

// Minifying is most of the build, which is no cause for a warning.
const checks = { bundlerTimings: false };

const modules = {
  plugins: [minifyTemplates, minifyChunks, copyStylesheets],
  build: {
    target: BROWSERS,
    minify: false,
    cssMinify: true,
    sourcemap: true,
    lib: { entry: ENTRIES.map((name) => path(`src/${name}.ts`)), formats: ['es'] },
    rolldownOptions: { checks, external: /^lit\//, output: { chunkFileNames: 'chunks/[name].js' } },
  },
};

const script = {
  plugins: [minifyTemplates, minifyChunks],
  build: {
    target: BROWSERS,
    emptyOutDir: false,
    minify: false,
    cssMinify: true,
    lib: {
      entry: path('src/script.ts'),
      formats: ['iife'],
      name: 'BcTrail',
      fileName: () => 'bc-trail.min.js',
    },
    rolldownOptions: { checks, output: { minify: false, strict: true } },
  },
};

const demo = {
  appType: 'mpa',
  plugins: [shopFallback],
  optimizeDeps: { entries: ['demo/**/*.html'] },
};

export default defineConfig(({ mode }) => ({
  logLevel: mode === 'demo' ? 'info' : 'warn',
  ...({ script, demo }[mode] ?? modules),
}));

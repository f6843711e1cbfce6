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
const BROWSERS = ['chrome125', 'firefox126', 'safari17.4'];

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Drops the line breaks in `html` templates. Between tags they vanish; inside one, a space stays. */
const minifyTemplates = {
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!id.endsWith('/elements/template.ts')) return null;
    return code
      .replace(/(?<=html`|>|\})\n\s*(?=<|\$\{)|(?<=>)\n\s*(?=`)/g, '')
      .replace(/(?<=")\n\s*(?=aria-)/g, ' ');
  },
};

// Properties that neither users nor browser APIs share. The tests run against the result.
const INTERNAL_NAMES = `ancestor answers ask bodies control controller derived done extras fullSize
  init inputs layout menuLabel onDraw pending provisional readSitemap recall report requestUpdate
  route shadow short showCurrent shown squeezed sweep targets written`.split(/\s+/);

/** Gives each internal property the same short name in every module. */
const shortenInternalNames = {
  name: 'shorten-internal-names',
  enforce: 'post',
  async transform(code, id) {
    if (!/\/src\/.*\.ts$/.test(id)) return null;
    const letters = 'etnrsioalcuhdpfmgbvywxkjqzETNRSIOALCUH';
    const props = Object.fromEntries(INTERNAL_NAMES.map((name, i) => [`$${name}`, letters[i]]));
    const regex = new RegExp(`^(${INTERNAL_NAMES.join('|')})$`);
    const options = { module: true, ecma: 2020, compress: false, sourceMap: true };
    return minify(code, {
      ...options,
      nameCache: { props: { props } },
      mangle: { toplevel: false, properties: { builtins: true, regex } },
      format: { preserve_annotations: true },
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

// One file for each module, unminified, so that users' bundlers can drop what they do not use.
const modules = {
  plugins: [minifyTemplates, shortenInternalNames, copyStylesheets],
  build: {
    target: BROWSERS,
    minify: false,
    cssMinify: true,
    lib: { entry: ENTRIES.map((name) => path(`src/${name}.ts`)), formats: ['es'] },
    rolldownOptions: {
      external: /^lit\//,
      output: {
        preserveModules: true,
        entryFileNames: ({ name }) => `${name.replace('?inline', '')}.js`,
      },
    },
  },
};

const script = {
  plugins: [minifyTemplates, shortenInternalNames],
  build: {
    target: BROWSERS,
    emptyOutDir: false,
    minify: 'terser',
    terserOptions: { compress: { passes: 2 } },
    lib: {
      entry: path('src/script.ts'),
      formats: ['iife'],
      name: 'BcTrail',
      fileName: () => 'bc-trail.min.js',
    },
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

import { cpSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import express from 'express';
import { compile } from 'tailwindcss';
import { EXAMPLES } from './examples.js';
import { buildManual } from './manual/build.js';
import { categories, orders, products } from './shop/catalog.js';

const path = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

const PAGES = [
  'index',
  'playground',
  'plain',
  'wrapped',
  'shop/index',
  'themes/bootstrap',
  'themes/bulma',
  'themes/foundation',
];
const SHOP_ROUTES = [
  'search',
  'reviews',
  'orders',
  ...orders.map(({ id }) => `orders/${id}`),
  ...categories.map(({ id }) => `category/${id}`),
  ...products.map(({ id }) => `product/${id}`),
];

/** The shop is a single-page application, so each of its addresses gets the one page. */
const addresses = {
  name: 'addresses',
  configureServer({ middlewares }) {
    // Vite would add a source map to the scripts that visitors download.
    middlewares.use(
      express().get(/^\/dist\/[\w.-]+\.min\.js$/, (request, response) =>
        response.sendFile(request.path, { root: path('') }),
      ),
    );
    middlewares.use((request, _, next) => {
      const isPage = request.headers.accept?.includes('text/html');
      if (isPage && /^\/demo\/shop(\/|\?|$)/.test(request.url))
        request.url = '/demo/shop/index.html';
      if (/^\/(\?|$)/.test(request.url)) request.url = '/demo/index.html';
      next();
    });
  },
  writeBundle({ dir }) {
    for (const route of SHOP_ROUTES)
      cpSync(`${dir}/demo/shop/index.html`, `${dir}/demo/shop/${route}/index.html`);
    // Some hosts answer a missing address with the nearest such file.
    cpSync(`${dir}/demo/shop/index.html`, `${dir}/demo/shop/404.html`);
    cpSync(`${dir}/demo/index.html`, `${dir}/index.html`);
    for (const name of [
      'bc-trail.min.js',
      'bc-trail.lite.min.js',
      'bc-trail.keep-query.min.js',
      'bc-trail.LICENSE.txt',
    ])
      cpSync(path(`dist/${name}`), `${dir}/dist/${name}`);
  },
};

/** The manual is built in both cases. The development server does so while it already serves the demo. */
function manual() {
  let base;
  return {
    name: 'manual',
    configResolved: (config) => void (base = config.base),
    configureServer({ middlewares, config }) {
      const folder = path('node_modules/.cache/manual');
      const built = buildManual(folder, base).catch(({ message }) => config.logger.error(message));
      const app = express().use('/manual', (_, __, next) => built.then(() => next()));
      app.use('/manual', express.static(folder), (_, response) =>
        response.status(404).sendFile('404.html', { root: folder }),
      );
      middlewares.use(app);
    },
    writeBundle: ({ dir }) => buildManual(`${dir}/manual`, base).then(() => {}),
  };
}

/** Tailwind's own output for the classes in the examples, without its reset. */
const tailwind = {
  name: 'tailwind',
  resolveId: (id) => (id === 'examples-tailwind.css' ? `/${id}` : null),
  async load(id) {
    if (id !== '/examples-tailwind.css') return null;
    const theme = readFileSync(path('node_modules/tailwindcss/theme.css'), 'utf8');
    const { build } = await compile(
      `@layer theme { ${theme} } @layer utilities { @tailwind utilities; }`,
    );
    return build(EXAMPLES.find(({ title }) => title === 'Tailwind').code.split(/["\s]/));
  },
};

export default {
  appType: 'mpa',
  plugins: [addresses, manual(), tailwind],
  optimizeDeps: { entries: ['demo/**/*.html'] },
  build: {
    outDir: 'site',
    // The minifier refuses a hack in Foundation's stylesheet.
    cssMinify: false,
    rolldownOptions: { input: PAGES.map((page) => path(`demo/${page}.html`)) },
  },
};

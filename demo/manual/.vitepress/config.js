import { defineConfig } from 'vitepress';
import { liveExamples } from './live-examples.js';
import { sidebar } from './sidebar.js';
import { slugify } from './slugify.js';

/** The demo's front page, which lies above the manual. */
const root = process.env.SITE_BASE ?? '/';
const outside = (text, path) => ({ text, link: `/../${path}`, target: '_self', noIcon: true });

export default defineConfig({
  title: 'bc-trail',
  description: 'Accessible breadcrumbs for any web page',
  base: `${root}manual/`,
  srcDir: '../../docs',
  cacheDir: '../../node_modules/.cache/vitepress',
  rewrites: { 'README.md': 'index.md' },
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    anchor: { slugify },
    // It would take `{number}` for an attribute.
    attrs: { disable: true },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    config: (markdown) => markdown.use(liveExamples),
    // The manual's front page has another name on the site.
    preConfig: (markdown) =>
      markdown.core.ruler.before('normalize', 'front page', (state) => {
        state.src = state.src.replaceAll('](../README.md', '](../index.md');
      }),
  },
  themeConfig: {
    nav: [
      outside('Examples', ''),
      outside('Playground', 'demo/playground.html'),
      outside('Shop', 'demo/shop/'),
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        miniSearch: {
          // These functions go to the browser as text, so they use nothing around them.
          searchOptions: {
            boostDocument: (id) => (id.includes('/start/') ? 3 : 1),
            processTerm: (term) =>
              term
                .toLowerCase()
                .replace(/^(next|nuxt|vue|react)js$/, '$1')
                .replace(/^(divider|delimiter)s?$/, 'separator'),
          },
        },
      },
    },
  },
});

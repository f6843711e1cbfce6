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
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
    config: (markdown) => markdown.use(liveExamples),
  },
  themeConfig: {
    nav: [
      outside('Examples', ''),
      outside('Playground', 'demo/playground.html'),
      outside('Shop', 'demo/shop/'),
    ],
    sidebar,
    outline: [2, 3],
    search: { provider: 'local' },
  },
});

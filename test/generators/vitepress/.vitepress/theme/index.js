import { configure } from 'bc-trail';
import 'bc-trail/json-sitemap';
import DefaultTheme from 'vitepress/theme';
import { h } from 'vue';

const trail = () => h('bc-trail', { src: '/crumbs.json', style: 'min-height: 28px' });

export default {
  extends: DefaultTheme,
  enhanceApp: ({ router }) => configure({ navigate: (path) => router.go(path) }),
  Layout: () => h(DefaultTheme.Layout, null, { 'doc-before': trail }),
};

import { Breadcrumbs } from 'bc-trail/vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { h } from 'vue';
import LiveExample from './LiveExample.vue';
import './theme.css';

export default {
  extends: DefaultTheme,
  Layout: () =>
    h(DefaultTheme.Layout, null, { 'doc-before': () => h(Breadcrumbs, { label: 'This page' }) }),
  enhanceApp: ({ app }) => app.component('LiveExample', LiveExample),
};

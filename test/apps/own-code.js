// What the manual's pages call the reader's own code. Each app shows its translated trail at
// `/de/projects/7`, in an element `#translated`, and the markup of a design system beside it.

const WORDS = JSON.stringify({ home: 'Start', projects: 'Projekte', trail: 'Pfad' });

/** Stand-ins with the names and the props of shadcn's components, which an app copies in. */
const SHADCN = `type Props = { children?: React.ReactNode; asChild?: boolean };
  export const Breadcrumb = ({ children }: Props) => <nav aria-label="breadcrumb">{children}</nav>;
  export const BreadcrumbList = ({ children }: Props) => <ol>{children}</ol>;
  export const BreadcrumbItem = ({ children }: Props) => <li>{children}</li>;
  export const BreadcrumbLink = ({ children, asChild }: Props) => (asChild ? children : <a>{children}</a>);
  export const BreadcrumbPage = ({ children }: Props) => <span aria-current="page">{children}</span>;
  export const BreadcrumbSeparator = () => <li aria-hidden="true" />;`;

const EMPTY = 'export default () => null;';

export const OWN_CODE = {
  next: {
    // A new Next app has cacheComponents, which the journey's app has not.
    'next.config.js': `export default { cacheComponents: true, turbopack: { root: import.meta.dirname + '/..' } };`,
    'app/page.tsx': EMPTY,
    'app/projects/page.tsx': EMPTY,
    'app/projects/[id]/page.tsx': EMPTY,
    'components/ui/breadcrumb.tsx': SHADCN,
    'app/de/projects/7/page.tsx': `'use client';
      import { NextIntlClientProvider } from 'next-intl';
      import { OwnTrail } from '../../../own-trail';
      import { TranslatedTrail } from '../../../translated-trail';
      export default () => <NextIntlClientProvider locale="de" timeZone="UTC" messages={${WORDS}}>
        <div id="translated"><TranslatedTrail /></div><div id="own"><OwnTrail /></div>
      </NextIntlClientProvider>;`,
  },
  'react-router': {
    'app/routes.ts': `import { index, prefix, route } from '@react-router/dev/routes';
      export default [index('./page.tsx'), route('projects/:id', './project.tsx'),
        ...prefix('de', [index('./page.tsx', { id: 'de' }), route('projects', './projects.tsx'), route('projects/:id', './german.tsx')])];`,
    'app/german.tsx': `import i18next from 'i18next';
      import { initReactI18next } from 'react-i18next';
      import { TranslatedTrail } from './translated-trail';
      void i18next.use(initReactI18next).init({ lng: 'de', resources: { de: { translation: ${WORDS} } } });
      export default () => <div id="translated"><TranslatedTrail /></div>;`,
  },
  'vue-router': {
    'src/main.ts': `import { createApp, h } from 'vue';
      import { createI18n } from 'vue-i18n';
      import { createRouter, createWebHistory } from 'vue-router';
      import App from './App.vue';
      import Project from './Project.vue';
      import TranslatedTrail from './TranslatedTrail.vue';
      const German = { render: () => h('div', { id: 'translated' }, h(TranslatedTrail)) };
      const routes = [{ path: '/projects/:id', component: Project }, { path: '/de/projects/:id?', component: German }, { path: '/de', component: German }];
      createApp(App).use(createRouter({ history: createWebHistory(), routes }))
        .use(createI18n({ legacy: false, locale: 'de', messages: { de: ${WORDS} } })).mount('#app');`,
  },
  nuxt: {
    'layers/own/nuxt.config.ts': `export default defineNuxtConfig({
      modules: ['@nuxtjs/i18n', '@nuxt/ui'],
      ui: { fonts: false },
      icon: { provider: 'none' },
      i18n: { defaultLocale: 'en', locales: ['en', { code: 'de', file: 'de.json' }], detectBrowserLanguage: false },
    });`,
    'layers/own/i18n/locales/de.json': WORDS,
    'app/pages/projects/7.vue':
      '<template><div><div id="translated"><TranslatedTrail /></div><div id="own"><OwnTrail /></div></div></template>',
  },
  sveltekit: {
    'src/routes/de/+page.svelte': '',
    'src/routes/de/projects/[[id]]/+page.svelte': '',
    'src/routes/de/projects/+layout.svelte': `<script>
        import { addMessages, init } from 'svelte-i18n';
        import TranslatedTrail from '../../../TranslatedTrail.svelte';
        addMessages('de', ${WORDS});
        init({ fallbackLocale: 'de', initialLocale: 'de' });
      </script><div id="translated"><TranslatedTrail /></div>`,
  },
  angular: {
    'src/app.ts': `import { Component, inject } from '@angular/core';
      import { provideRouter } from '@angular/router';
      import { provideTranslateService, TranslateService } from '@ngx-translate/core';
      import { routes } from './app/app.routes';
      import { TranslatedTrail } from './app/translated-trail';
      export { App } from './app/app';
      @Component({ imports: [TranslatedTrail], template: '<div id="translated"><app-trail /></div>' })
      class German { constructor() { const words = inject(TranslateService); words.setTranslation('de', ${WORDS}); words.use('de'); } }
      const german = ['de', 'de/projects', 'de/projects/:id'].map((path) => ({ path, component: German }));
      export const providers = [provideRouter([...routes, ...german]), provideTranslateService()];`,
    'src/app/pages.ts': `import { Component } from '@angular/core';
      @Component({ template: '' }) export class Project {}
      @Component({ template: '' }) export class Projects {}`,
  },
  astro: {
    'astro.config.js': `import node from '@astrojs/node';
      export default { output: 'server', adapter: node({ mode: 'standalone' }),
        i18n: { defaultLocale: 'en', locales: ['en', { path: 'german', codes: ['de'] }] } };`,
    'src/i18n/utils.ts': `export const useTranslations = (lang) => (key) => ({ de: ${WORDS} })[lang][key];`,
    'src/pages/german/projects/index.astro': '',
    'src/pages/german/projects/[id].astro': `---
import TranslatedTrail from '../../../TranslatedTrail.astro';
---
<div id="translated"><TranslatedTrail /></div>`,
  },
};

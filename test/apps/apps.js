const LISTEN = '--host 127.0.0.1 --port $PORT';

/**
 * How each app is checked, built and served. `$BASE` is its base path. `wrong` is a file that its
 * type checker must refuse, and `wrongByHand` one that does not use the component.
 */
export const APPS = {
  'react-router': {
    check: 'react-router typegen && tsc',
    wrong: [
      'app/wrong.tsx',
      "import { Breadcrumbs } from 'bc-trail/react-router'; export default <Breadcrumbs items={3} />;",
    ],
    build: 'react-router build',
    start: 'HOST=127.0.0.1 react-router-serve build/server/index.js',
    develop: `react-router dev ${LISTEN}`,
    knowsMissingRecords: true,
  },
  'vue-router': {
    check: 'vue-tsc',
    wrong: [
      'src/Wrong.vue',
      '<script setup lang="ts">import { Breadcrumbs } from "bc-trail/vue-router";</script><template><Breadcrumbs :items="3" /></template>',
    ],
    build: 'vite build',
    start: `vite preview ${LISTEN}`,
    develop: `vite ${LISTEN}`,
    isBrowserOnly: true,
  },
  nuxt: {
    check: 'nuxt prepare && vue-tsc --noEmit',
    wrong: ['app/Wrong.vue', '<template><Breadcrumbs :items="3" /></template>'],
    wrongByHand: [
      'app/WrongByHand.vue',
      '<script setup lang="ts">import "bc-trail/vue";</script><template><bc-trail :items="3" /></template>',
    ],
    build: 'nuxt build',
    start: 'HOST=127.0.0.1 node .output/server/index.mjs',
    develop: `nuxt dev ${LISTEN} --no-fork`,
    knowsMissingRecords: true,
  },
  sveltekit: {
    check: 'svelte-kit sync && svelte-check --output machine',
    wrong: [
      'src/Wrong.svelte',
      '<script lang="ts">import { Breadcrumbs } from "bc-trail/sveltekit";</script><Breadcrumbs items={3} />',
    ],
    wrongByHand: [
      'src/WrongByHand.svelte',
      '<script lang="ts">import "bc-trail/svelte";</script><bc-trail items={3}></bc-trail>',
    ],
    build: 'vite build',
    start: `vite preview ${LISTEN}`,
    develop: `vite dev ${LISTEN}`,
    knowsMissingRecords: true,
    resetsFocus: true,
  },
  angular: {
    check: 'ngc -p tsconfig.json',
    wrong: [
      'src/wrong.ts',
      `import { Component } from '@angular/core'; import { Breadcrumbs } from 'bc-trail/angular';
      @Component({ imports: [Breadcrumbs], template: '<bc-breadcrumbs [items]="3" />' }) export class Wrong {}`,
    ],
    build: 'ng build --base-href $BASE/',
    start: 'node dist/server/server.mjs',
  },
  astro: {
    check: 'astro check',
    wrong: [
      'src/Wrong.astro',
      "---\nimport { Breadcrumbs } from 'bc-trail/astro';\n---\n<Breadcrumbs items={3} />",
    ],
    wrongByHand: [
      'src/WrongByHand.astro',
      "---\nimport { renderTrail } from 'bc-trail/server';\nrenderTrail(3);\n---",
    ],
    build: 'astro build',
    start: 'HOST=127.0.0.1 node dist/server/entry.mjs',
    develop: `astro dev ${LISTEN}`,
    resetsFocus: true,
  },
  next: {
    check: 'next typegen && tsc',
    wrong: [
      'app/wrong.tsx',
      "import { Breadcrumbs } from 'bc-trail/next'; export default <Breadcrumbs items={3} />;",
    ],
    wrongByHand: [
      'app/wrongByHand.tsx',
      "import { Breadcrumbs } from 'bc-trail/react'; export default <Breadcrumbs items={3} />;",
    ],
    build: 'next build',
    start: 'next start -H 127.0.0.1 -p $PORT',
    knowsMissingRecords: true,
  },
  vitepress: {
    check: 'tsc',
    wrong: [
      '.vitepress/theme/wrong.ts',
      "import type { BreadcrumbsProps } from 'bc-trail/vitepress'; export const props: BreadcrumbsProps = { items: 3 };",
    ],
    build: 'vitepress build',
    start: `vitepress preview ${LISTEN}`,
    develop: `vitepress dev ${LISTEN}`,
    firstPage: '/guide/linux.html',
  },
};

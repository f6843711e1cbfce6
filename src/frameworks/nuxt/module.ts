import { existsSync, readFileSync } from 'node:fs';
import {
  addComponent,
  addImports,
  addTypeTemplate,
  createResolver,
  defineNuxtModule,
} from 'nuxt/kit';
import { NAMES_ITSELF } from './page-flag.js';

interface Page {
  file?: string;
  meta?: Record<string, unknown>;
  children?: Page[];
}

/** Marks the pages that call `useCrumb`, so that a server waits for them and for no others. */
function markPages(pages: readonly Page[]): void {
  for (const page of pages) {
    const source = page.file && existsSync(page.file) ? readFileSync(page.file, 'utf8') : '';
    if (/^(?!\s*(\/\/|\/?\*)).*\buseCrumb\(/m.test(source))
      page.meta = { ...page.meta, [NAMES_ITSELF]: true };
    markPages(page.children ?? []);
  }
}

const pageMetaTypes = (
  from: string,
): string => `import type { MetaCrumb } from ${JSON.stringify(from)};

declare module '#app' {
  interface PageMeta {
    crumb?: MetaCrumb;
  }
}
`;

/** Gives an app `<Breadcrumbs />`, its composables and the styles for the time before the upgrade. */
export const nuxtModule: (...args: never[]) => unknown = defineNuxtModule({
  // An older Nuxt lacks the hook `pages:resolved`, and says so for this line.
  meta: { name: 'bc-trail', compatibility: { nuxt: '>=3.14.0' } },
  setup(_, nuxt) {
    const { resolve } = createResolver(import.meta.url);
    const runtime = resolve('./breadcrumbs.js');
    nuxt.options.build.transpile.push('bc-trail');
    nuxt.options.css.unshift(resolve('../../base.css'));
    addComponent({ name: 'Breadcrumbs', export: 'Breadcrumbs', filePath: runtime });
    addImports({ name: 'useCrumb', from: runtime });
    // Many apps have a composable of this name, which wins.
    addImports({ name: 'useBreadcrumbs', from: runtime, priority: -1 });
    addTypeTemplate({
      filename: 'types/bc-trail.d.ts',
      getContents: () => pageMetaTypes(resolve('../vue/route.js')),
    });
    nuxt.hook('pages:resolved', markPages);
  },
});

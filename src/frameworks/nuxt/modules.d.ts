// The little that `bc-trail/nuxt` uses of Nuxt, so that building the package does not need it.

declare module 'nuxt/kit' {
  interface Page {
    file?: string;
    meta?: Record<string, unknown>;
    children?: Page[];
  }
  interface Nuxt {
    options: { css: string[]; build: { transpile: unknown[] } };
    hook(name: 'pages:resolved', listener: (pages: Page[]) => void): void;
  }
  export function defineNuxtModule(module: {
    meta: { name: string; compatibility: { nuxt: string } };
    setup: (options: object, nuxt: Nuxt) => void;
  }): (...args: never[]) => unknown;
  export function createResolver(base: string): { resolve(path: string): string };
  export function addComponent(component: { name: string; export: string; filePath: string }): void;
  export function addImports(imported: { name: string; from: string; priority?: number }): void;
  export function addTypeTemplate(template: { filename: string; getContents: () => string }): void;
}

declare module '#app' {
  export interface NuxtApp {
    isHydrating?: boolean;
    $i18n?: {
      locale: import('vue').MaybeRef<string>;
      localeCodes?: import('vue').MaybeRef<string[]>;
    };
    _asyncDataPromises?: Record<string, Promise<unknown> | undefined>;
    hook(name: 'vue:error' | 'app:error', listener: () => void): void;
    runWithContext<T>(run: () => T): T | Promise<T>;
  }
}

declare module '#imports' {
  export function useNuxtApp(): import('#app').NuxtApp;
  export function useRouter(): import('vue-router').Router;
  export function useRoute(): import('vue-router').RouteLocationNormalizedLoaded;
  export function useError(): import('vue').Ref<
    { status?: number; statusCode?: number } | undefined
  >;
  export function useState<T>(key: string, initial?: () => T): import('vue').Ref<T>;
  export function useRequestURL(): URL;
  export function useRuntimeConfig(): { app: { baseURL: string } };
  export function useHead(
    head: { title: () => string | undefined },
    options?: { tagPriority: 'low' },
  ): void;
}

declare module '#components' {
  export const NuxtLink: import('vue').Component;
}

interface ImportMeta {
  readonly server?: boolean;
  readonly prerender?: boolean;
}

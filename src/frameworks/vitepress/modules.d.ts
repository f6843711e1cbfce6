// The little that `bc-trail/vitepress` uses of VitePress, so that building the package does not need it.

declare module 'vitepress' {
  type Ref<T> = import('vue').Ref<T>;
  export function useData(): {
    site: Ref<{ base: string; cleanUrls?: boolean; locales: Record<string, { link?: string }> }>;
    theme: Ref<{ sidebar?: import('./sidebar.js').Sidebar }>;
    page: Ref<{ relativePath: string; title: string; isNotFound?: boolean }>;
    lang: Ref<string>;
    localeIndex: Ref<string>;
  };
}

import { i18n } from 'astro:config/client';

// The app's own Vite fills this in. It takes only the names of the files, and imports none of them.
export const site = {
  base: import.meta.env.BASE_URL,
  files: Object.keys(import.meta.glob('/src/pages/**/*.{astro,md,mdx,html}')),
  localeFolders: i18n?.locales.flatMap((locale) => locale.path ?? []) ?? [],
};

// These files ship as they are, and the app's own compiler builds them. Their entries give them types.

declare module '*.svelte' {
  const component: never;
  export default component;
}

declare module '*.astro' {
  const component: never;
  export default component;
}

declare module '*/trail.svelte.js' {
  export const createBreadcrumbs: never;
}

declare module '*/site.vite.js' {
  export const site: import('./astro/route.js').AstroSite;
}

declare module '*/entities.vite.js' {
  export function decodeEntities(text: string): string;
}

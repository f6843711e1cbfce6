// These files ship as they are, and the app's own compiler builds them. Their entries give them types.

declare module '*.svelte' {
  const component: never;
  export default component;
}

declare module '*.astro' {
  const component: never;
  export default component;
}

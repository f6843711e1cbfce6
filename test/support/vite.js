// The project's own Vite: from test/e2e, the name would find the older one that Vitest brings.
export { build, createServer } from 'vite';
export { build as esbuild } from 'esbuild';

import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Builds the manual into `outDir`, for a site that is served at `base`. VitePress has a Vite of its own, and so a process of its own. */
export const buildManual = (outDir, base) =>
  promisify(execFile)(
    process.execPath,
    [path('../../node_modules/vitepress/bin/vitepress.js'), 'build', path('.'), '--outDir', outDir],
    { env: { ...process.env, NODE_ENV: 'production', SITE_BASE: base } },
  );

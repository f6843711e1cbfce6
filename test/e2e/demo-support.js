import { after, before } from 'node:test';
import { fileURLToPath } from 'node:url';
import { createServer } from '../support/vite.js';
import { newPage } from './support.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
let vite;
before(async () => {
  vite = await createServer({
    root,
    logLevel: 'error',
    // Other suites write files meanwhile, at which it would reload its pages.
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  await vite.listen();
});
after(() => vite.close());

/** Opens a page of the server that `npm start` runs. */
export async function openDemo(t, path) {
  const page = await newPage(t);
  await page.goto(new URL(path, vite.resolvedUrls.local[0]).href);
  return page;
}

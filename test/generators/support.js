import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { newPage } from '../e2e/support.js';
import { serve } from '../support/serve.js';

const env = {
  ...process.env,
  PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
  ASTRO_TELEMETRY_DISABLED: '1',
};

export const generate = (cwd, command, more) =>
  execSync(command, { cwd, env: { ...env, ...more }, stdio: 'pipe' });

/** A static host. Some send `/a` on to `/a/`, and others serve the page there. */
export async function host(t, folder, { redirects }) {
  const { origin, close } = await serve((app) => {
    app.get('/favicon.{*type}', (_, response) => response.end());
    app.use(({ path }, response) => {
      const file = join(folder, decodeURIComponent(path));
      if (!existsSync(file)) return response.sendStatus(404);
      const isFolder = statSync(file).isDirectory();
      if (isFolder && redirects && !path.endsWith('/')) return response.redirect(`${path}/`);
      return response.sendFile(isFolder ? join(file, 'index.html') : file);
    });
  });
  t.after(close);
  return origin;
}

/** A tab that also notes each file of ours that does not load. */
export async function visit(t, url) {
  const page = await newPage(t);
  page.on('response', (response) => {
    if (response.status() >= 400 && response.url().includes('bc-trail'))
      page.problems.push(response.url());
  });
  await page.setViewport({ width: 1280, height: 600 });
  await page.goto(url);
  return page;
}

/** A theme's own missing files are not ours to answer for. */
export const assertQuiet = (page) =>
  assert.deepEqual(
    page.problems.filter((text) => !/Failed to load resource/.test(text)),
    [],
  );

// Puts the files of each "Get started" page into an app that has no trail, just as they are printed.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { eventually, expectTrail, newPage } from '../e2e/support.js';
import { run, start, warningsOf } from '../frameworks/support.js';
import { APPS } from './apps.js';
import { copyWithoutTrail, write } from './bare.js';
import { load } from './journey.js';

/** What a page calls the reader's own code, where the app does not have it under that name. */
const OWN_FILES = {
  // A new Next app has cacheComponents, which the journey's app has not.
  next: {
    'next.config.js': `export default { cacheComponents: true, turbopack: { root: import.meta.dirname + '/..' } };`,
    'app/page.tsx': 'export default () => null;',
    'app/projects/page.tsx': 'export default () => null;',
    'app/projects/[id]/page.tsx': 'export default () => null;',
  },
  angular: {
    'src/app.ts': `import { provideRouter } from '@angular/router';
      import { routes } from './app/app.routes';
      export { App } from './app/app';
      export const providers = [provideRouter(routes)];`,
    'src/app/pages.ts': `import { Component } from '@angular/core';
      @Component({ template: '' }) export class Project {}
      @Component({ template: '' }) export class Projects {}`,
  },
};

/** Each block of code that names its file in a comment at the top. */
const filesIn = (markdown) =>
  [...markdown.matchAll(/```\w+\n((?:---\n)?(?:\/\/|<!--) (\S+\.\w+)[^]*?)```/g)].map(
    ([, code, path]) => [path, code],
  );

for (const [name, app] of Object.entries(APPS))
  test(`${name}: the manual's first steps give a trail`, async (t) => {
    const folder = copyWithoutTrail(t, name);
    const files = filesIn(readFileSync(`../../docs/start/${name}.md`, 'utf8'));
    if (name === 'next')
      for (const routes of ['app', 'pages']) rmSync(`${folder}/${routes}`, { recursive: true });
    for (const [path, code] of [...Object.entries(OWN_FILES[name] ?? {}), ...files]) {
      write(join(folder, path), code);
      const [, api] = /from '(.*\/api)'/.exec(code) ?? [];
      if (api) write(join(folder, dirname(path), `${api}.ts`), readFileSync('projects.ts'));
    }

    const { status, output } = run(folder, `export BASE=; ${app.build}`);
    assert.equal(status, 0, output);
    const path = app.firstPage ?? '/projects/42';
    const page = await newPage(t);
    await load(page, (await start(t, folder, `export BASE=; ${app.start}`, path, '')) + path);
    await expectTrail(
      page,
      app.firstPage ? 'Home > Guide > Install > On Linux' : 'Home > Projects > Apollo',
    );
    if (name === 'next') {
      await page.focus('bc-trail a[href$=projects]');
      await page.keyboard.press('Enter');
      await eventually(
        page,
        () =>
          document.activeElement.matches('bc-crumb[aria-current]') &&
          document.activeElement.textContent,
        'Projects',
      );
    }
    assert.deepEqual(
      warningsOf(page).filter((text) => !/favicon/.test(text)),
      [],
    );
  });

// Puts the files of each "Get started" page into an app that has no trail, just as they are printed.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { eventually, expectTrail, newPage } from '../e2e/support.js';
import { run, start, warningsOf } from '../frameworks/support.js';
import { APPS } from './apps.js';
import { copyWithoutTrail, write } from './bare.js';
import { getHtml, load } from './journey.js';
import { OWN_CODE } from './own-code.js';

/** Each block of code that names its file in a comment at the top. */
const filesIn = (markdown) =>
  [...markdown.matchAll(/```\w+\n((?:---\n)?(?:\/\/|<!--) (\S+\.\w+)[^]*?)```/g)].map(
    ([, code, path]) => [path, code],
  );

const OWN_MARKUP = { next: /own-trail/, nuxt: /OwnTrail/ };

/** The labels in a part of the page, and where its links lead. */
const contentOf = (page, selector) =>
  page.$$eval(selector, (crumbs) =>
    crumbs.map((one) =>
      `${one.textContent.trim()} ${one.querySelector('a')?.pathname ?? ''}`.trim(),
    ),
  );

async function assertTranslated(page, origin, name) {
  const prefix = name === 'astro' ? '/german' : '/de';
  const url = `${origin}${prefix}/projects/7`;
  await load(page, url);
  assert.deepEqual(await contentOf(page, '#translated bc-crumb'), [
    `Start ${prefix}`,
    `Projekte ${prefix}/projects`,
    '7',
  ]);
  assert.ok(await page.$('#translated ::-p-aria(Pfad)'));
  // The trail of the root route is told nothing of the language.
  if (name === 'react-router') assert.doesNotMatch(await getHtml(url), />De</);
  if (!OWN_MARKUP[name]) return;
  assert.deepEqual((await contentOf(page, '#own li:not([aria-hidden])')).slice(-2), [
    'Projects /de/projects',
    '7',
  ]);
  assert.match(await getHtml(url), /id="own".*href="\/de\/projects"/s);
}

for (const [name, app] of Object.entries(APPS))
  test(`${name}: the manual's first steps give a trail`, async (t) => {
    const folder = copyWithoutTrail(t, name);
    const [files, ownMarkup] = [`start/${name}`, 'guides/own-markup'].map((page) =>
      filesIn(readFileSync(`../../docs/${page}.md`, 'utf8')),
    );
    files.push(...ownMarkup.filter(([path]) => OWN_MARKUP[name]?.test(path)));
    if (name === 'next')
      for (const routes of ['app', 'pages']) rmSync(`${folder}/${routes}`, { recursive: true });
    for (const [path, code] of [...Object.entries(OWN_CODE[name] ?? {}), ...files]) {
      write(join(folder, path), code);
      const [, api] = /from '(.*\/api)'/.exec(code) ?? [];
      if (api) write(join(folder, dirname(path), `${api}.ts`), readFileSync('projects.ts'));
    }

    const { status, output } = run(folder, `export BASE=; ${app.build}`);
    assert.equal(status, 0, output);
    const path = app.firstPage ?? '/projects/42';
    const page = await newPage(t);
    const origin = await start(t, folder, `export BASE=; ${app.start}`, path, '');
    await load(page, origin + path);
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
    if (name in OWN_CODE) await assertTranslated(page, origin, name);
    assert.deepEqual(
      // Nuxt UI's icons come from a service.
      warningsOf(page).filter((text) => !/favicon|^\[Icon\]/.test(text)),
      [],
    );
  });

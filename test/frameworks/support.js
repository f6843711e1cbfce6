import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, expectTrail, jsonLdNames, newPage } from '../e2e/support.js';
import { elementsOf } from '../support/html.js';
import { serve } from '../support/serve.js';

const env = {
  ...process.env,
  PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH,
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NO_COLOR: '1',
};

export function run(cwd, command) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

/** The framework's type check passes. With `wrong`, a file and its text, it refuses that file. */
export function assertTypes(cwd, command, wrong) {
  const right = run(cwd, command);
  assert.equal(right.status, 0, right.output);
  if (!wrong) return;
  const [file, text] = wrong;
  writeFileSync(`${cwd}/${file}`, text);
  try {
    const { status, output } = run(cwd, command);
    assert.notEqual(status, 0);
    assert.match(output, /wrong\..*'(number|3)'/is);
  } finally {
    rmSync(`${cwd}/${file}`);
  }
}

/** Runs a server on the loopback address for test `t`, and gives its origin. `$PORT` is a free one. */
export async function start(t, cwd, command, path = '/tools/saw', awaited = '<bc-trail') {
  const { origin, close } = await serve(() => {});
  close();
  const child = spawn(command, {
    cwd,
    env: { ...env, PORT: new URL(origin).port },
    shell: true,
    detached: true,
  });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));
  t.after(async () => {
    if (child.exitCode !== null) return;
    // A server that is asked to end takes its lock file with it.
    const ended = once(child, 'close');
    process.kill(-child.pid, 'SIGTERM');
    const timer = setTimeout(() => process.kill(-child.pid, 'SIGKILL'), 3000);
    await ended;
    clearTimeout(timer);
  });
  for (let tries = 0; tries < 360 && child.exitCode === null; tries++) {
    const answer = await fetch(`${origin}${path}`, { headers: { accept: 'text/html' } }).catch(
      () => {},
    );
    if (answer?.ok && (await answer.text()).includes(awaited)) return origin;
    // A server that keeps failing has started.
    if (answer?.status === 500 && tries > 40) break;
    await sleep(500);
  }
  assert.fail(`"${command}" served no trail:\n${log}`);
}

/** Opens a page, and waits until its framework has taken over. */
export async function openApp(t, url) {
  const visit = async (page) => {
    await page.goto(url, { timeout: 120_000 });
    await page.waitForFunction(() => document.querySelector('bc-trail')?.shadowRoot, {
      timeout: 120_000,
    });
    await page.waitForNetworkIdle({ idleTime: 1500, concurrency: 1, timeout: 120_000 });
    return page;
  };
  // A development server compiles and reloads on a first visit.
  await visit(await newPage(t)).then(
    (page) => page.close(),
    () => {},
  );
  const page = await visit(await newPage(t));
  await page.evaluate(() => (globalThis.sameDocument = true));
  return page;
}

export async function assertServerHtml(url, base = '') {
  const html = await (await fetch(url, { headers: { accept: 'text/html' } })).text();
  const elements = elementsOf(/<bc-trail.*?<\/bc-trail>/s.exec(html)[0]);
  const links = elements.filter(({ tag }) => tag === 'a').map(({ attributes }) => attributes.href);
  const current = elements
    .filter(({ attributes }) => attributes['aria-current'])
    .map(({ text }) => text.trim());
  assert.deepEqual([links, current], [[base || '/', `${base}/tools`], ['Saw']]);
}

export async function expectPage(page, path, labels) {
  await expectTrail(page, labels);
  // A view transition takes the clicks while it runs.
  await eventually(
    page,
    () => document.documentElement.hasAttribute('data-astro-transition'),
    false,
  );
  await eventually(page, () => [location.pathname, globalThis.sameDocument], [path, true]);
  await eventually(page, jsonLdNames, [labels]);
  await eventually(
    page,
    () =>
      JSON.parse(document.querySelector('[type="application/ld+json"]').text).itemListElement.at(-1)
        .item,
    page.url(),
  );
}

/** From /tools/saw: the first click stays in the app, and the trail follows each way of moving. */
export async function assertFollows(page, base = '') {
  await expectPage(page, `${base}/tools/saw`, 'Home > Tools > Saw');
  await page.click(`bc-trail a[href="${base}/tools"]`);
  await expectPage(page, `${base}/tools`, 'Home > Tools');
  await page.click('main a');
  await expectPage(page, `${base}/tools/saw`, 'Home > Tools > Saw');
  await page.evaluate(() => history.back());
  await expectPage(page, `${base}/tools`, 'Home > Tools');
}

/** What the console has warned of, but for files that the test apps do not have. */
export const warningsOf = (page) =>
  page.problems.filter((text) => !/Failed to load resource/.test(text));

const MEMBERS = 'Home > Projects > Apollo > Settings > Members';

/** Where the trail's links lead, whoever has made them. */
export const linksInTrail = () => {
  const trail = document.querySelector('bc-trail');
  const bodies = [...trail.shadowRoot.querySelectorAll('[part~=link], [part~=text]')];
  return bodies
    .map((body) => (body.href ? body : body.firstChild.assignedElements()[0]?.querySelector('a')))
    .flatMap((link) => (link ? link.pathname + link.search : []));
};

/** A page below a named id and a segment without a page. */
export async function assertNamesId(page, origin, base = '', home = '/') {
  await page.goto(`${origin}${base}/projects/42/settings/members`);
  await expectTrail(page, MEMBERS);
  await eventually(page, linksInTrail, [home, `${base}/projects`, `${base}/projects/42`]);
}

/** Filters a list, opens an item and a tab below it, and goes up again. */
export async function assertKeepsNameAndFilter(page, base = '') {
  const place = () => [location.pathname + location.search, globalThis.sameDocument];
  const follow = async (id, path, labels) => {
    await page.click(id);
    await eventually(page, place, [base + path, true]);
    await expectTrail(page, labels);
  };
  await page.evaluate(() => {
    const seen = (globalThis.seenLabels = new Set());
    const look = () => {
      for (const { label } of document.querySelector('bc-trail')?.crumbs ?? []) seen.add(label);
      requestAnimationFrame(look);
    };
    look();
  });
  await follow('#filter', '/projects?status=open', 'Home > Projects');
  await follow('#item', '/projects/42', 'Home > Projects > Apollo');
  await follow('#tab', '/projects/42/settings/members', MEMBERS);
  await eventually(page, linksInTrail, [
    base || '/',
    `${base}/projects?status=open`,
    `${base}/projects/42`,
  ]);
  await eventually(page, jsonLdNames, ['Home > Projects > Apollo > Members']);
  assert.doesNotMatch(
    await page.$eval('[type="application/ld+json"]', ({ text }) => text),
    /status/,
  );

  // A crumb that `nameCrumb` has renamed in `renderTrail`'s markup has a link in the shadow root.
  const item = `a[href="${base}/projects/42"]`;
  const isMade = await page.$eval(
    'bc-trail',
    ({ shadowRoot }, link) => !!shadowRoot.querySelector(link),
    item,
  );
  await follow(
    `bc-trail ${isMade ? `>>> ${item}[part]` : item}`,
    '/projects/42',
    'Home > Projects > Apollo',
  );
  await follow('bc-trail a[href$="open"]', '/projects?status=open', 'Home > Projects');
  await follow('#all', '/projects', 'Home > Projects');
  await follow('#item', '/projects/42', 'Home > Projects > Apollo');
  await eventually(page, linksInTrail, [base || '/', `${base}/projects`]);
  assert.equal(await page.evaluate(() => globalThis.seenLabels.has('42')), false);
}

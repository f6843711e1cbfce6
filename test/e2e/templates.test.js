// The manual's templates, as they are printed, in Debian's Rails, Django and PHP.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../support/serve.js';
import { siteOf } from '../support/sites.js';
import { clickCollapsed, eventually, newPage, shownInTrail } from './support.js';

const PACKAGE = 'node_modules/bc-trail';
const manual = ['start/templates', 'guides/rails']
  .map((page) => readFileSync(`${PACKAGE}/docs/${page}.md`, 'utf8'))
  .join('');
const printed = (language) =>
  [...manual.matchAll(RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);

const FILES = {
  'public/bc-trail.lite.min.js': readFileSync(`${PACKAGE}/dist/bc-trail.lite.min.js`, 'utf8'),
  'public/favicon.ico': '',
  'app/views/layouts/application.html.erb': printed('erb')[0],
  'app/controllers/orders_controller.rb': printed('ruby')[0],
  'templates/base.html': printed('django')[0],
  'templates/admin/change_form.html': printed('django')[1],
  'public/index.php': printed('php')[0],
};

const django = (port) => ['/usr/bin/python3', resolve('templates/shop.py'), port];
const SHOP = {
  path: '/garden/tools/saw',
  labels: ['Home', 'Garden', 'Hand tools', 'Folding saw with two spare blades'],
  parent: '/garden/tools',
};
const SITES = {
  Rails: { ...SHOP, command: (port) => ['ruby', resolve('templates/rails.rb'), port] },
  Django: { ...SHOP, command: django },
  "Django's admin": {
    path: '/admin/auth/group/1/change/',
    labels: ['Home', 'Authentication and Authorization', 'Groups', 'Sales / North'],
    parent: '/admin/auth/group/',
    command: django,
  },
  PHP: { ...SHOP, command: (port) => ['php', '-S', `127.0.0.1:${port}`, '-t', 'public'] },
};

async function start(t, command) {
  const { origin, close } = await serve(() => {});
  close();
  const [program, ...args] = command(new URL(origin).port);
  const server = spawn(program, args, { cwd: siteOf(t, FILES).root });
  t.after(() => server.kill());
  let output = '';
  server.stderr.on('data', (text) => (output += text));
  while (!(await fetch(origin).catch(() => false))) {
    assert.equal(server.exitCode, null, output);
    await sleep(100);
  }
  return origin;
}

for (const [name, { path, labels, parent, command }] of Object.entries(SITES))
  test(`${name}: the trail is as the server drew it, and collapses on a phone`, async (t) => {
    const origin = await start(t, command);
    const [plain, page] = [await newPage(t), await newPage(t)];
    await plain.setJavaScriptEnabled(false);
    const pictures = [];
    for (const one of [plain, page]) {
      await one.setViewport({ width: 1200, height: 600 });
      await one.goto(origin + path);
    }
    await eventually(
      page,
      () => document.querySelector('bc-trail').crumbs.map(({ label }) => label),
      labels,
    );
    // Further down, the admin has scripts of its own.
    for (const one of [plain, page])
      pictures.push(await one.screenshot({ clip: { x: 0, y: 0, width: 1200, height: 100 } }));
    assert.ok(Buffer.from(pictures[0]).equals(pictures[1]), 'The script has changed a pixel.');

    await page.setViewport({ width: 320, height: 600 });
    await shownInTrail(page, '[part~=overflow-button]');
    assert.deepEqual(page.problems, []);
    await clickCollapsed(page, parent);
    await eventually(page, () => location.pathname, parent);
  });

test('Rails: a form that is shown again after a POST has the crumbs of its page', async (t) => {
  const origin = await start(t, SITES.Rails.command);
  const html = await (await fetch(`${origin}/orders`, { method: 'POST', body: '' })).text();
  assert.match(html, /<a href="\/orders">Orders<\/a> &raquo; New order<\/nav><\/bc-trail>/);
});

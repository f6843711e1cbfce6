import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { run } from './support.js';

test('the package installs beside old frameworks', (t) => {
  const app = mkdtempSync(join(tmpdir(), 'bc-trail-'));
  t.after(() => rmSync(app, { recursive: true }));
  const dependencies = { next: '14.2.15', react: '18.3.1', 'react-dom': '18.3.1', vue: '2.7.16' };
  writeFileSync(join(app, 'package.json'), JSON.stringify({ dependencies }));
  const { status, output } = run(
    app,
    `npm install --package-lock-only --no-audit ${resolve('bc-trail.tgz')}`,
  );
  assert.equal(status, 0, output);
  assert.doesNotMatch(output, /ERESOLVE/);
});

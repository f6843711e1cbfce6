import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

test('every script and stylesheet is ASCII, which reads the same in any encoding', () => {
  const files = readdirSync('dist', { recursive: true }).filter(
    // Only Angular's build reads these, and it looks for names that are not ASCII.
    (name) => /\.(js|css)$/.test(name) && !name.includes('angular/'),
  );
  assert.ok(files.includes('bc-trail.min.js'));
  assert.deepEqual(
    files.filter((name) => readFileSync(`dist/${name}`).some((byte) => byte > 127)),
    [],
  );
});

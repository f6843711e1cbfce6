import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

/** Each name in a list of the public API, with the section and export that it belongs to. */
function namesIn(path) {
  let section;
  let owner;
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const name = line.trim().split(': ')[0];
      if (line.startsWith('#')) section = name;
      if (!line.startsWith(' ')) owner = name;
      return line.startsWith(' ') ? `${owner}.${name}` : `${section} ${name}`;
    });
}

test('no released name has gone', () => {
  const released = namesIn('test/released-api.txt');
  const today = new Set(namesIn('test/public-api.txt'));
  assert.ok(released.includes('BcTrail.updateComplete'));
  assert.deepEqual(
    released.filter((name) => !today.has(name)),
    [],
  );
});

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

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineSitemap, resolveTrail } from 'bc-trail/core';
import { currentOf, deferred, labels, links, tick } from '../support/trails.js';

const sitemap = defineSitemap({
  root: { label: 'Home', href: '/' },
  missing: { path: '/*', label: 'Not found' },
  issue: { path: '/issues/:id', label: 'Issue {id}' },
  fresh: { path: '/issues/new', label: 'New' },
  issues: { path: '/issues', label: 'Issues' },
  comment: { path: '/issues/:issue/comments/:id', label: ({ params }) => `Comment ${params.id}` },
  files: { path: '/files/*', label: 'Files' },
  about: { label: 'About', href: '/about' },
  team: { path: '/team', label: 'Team', parent: 'about' },
});

const trailAt = async (url, context) =>
  links(await resolveTrail(await sitemap.match(url, context)));

test('the most specific route wins, in whatever order they are defined', async () => {
  assert.deepEqual(await trailAt('/issues/new'), ['Home /', 'Issues /issues', 'New /issues/new']);
  assert.deepEqual(await trailAt('/issues/a%2Fb?x=1'), [
    'Home /',
    'Issues /issues',
    'Issue a/b /issues/a%2Fb',
  ]);
  assert.deepEqual(await trailAt('/files/a/b'), ['Home /', 'Files /files/a/b']);
  assert.deepEqual(await trailAt('/no/such'), ['Home /', 'Not found /no/such']);
});

test('an entry hangs under the nearest shorter route, with its own parameters', async () => {
  assert.deepEqual((await trailAt('/issues/7/comments/2')).slice(2), [
    'Issue 7 /issues/7',
    'Comment 2 /issues/7/comments/2',
  ]);
});

test('a plain address is a route, and an index file is its folder', async () => {
  assert.deepEqual(await trailAt('/'), ['Home /']);
  assert.deepEqual(labels(await sitemap.match('/about/index.html')), ['Home', 'About']);
  assert.deepEqual(await trailAt('/team'), ['Home /', 'About /about', 'Team /team']);
});

test('a route matches however its accents are composed, and with spaces around its address', async () => {
  const typed = defineSitemap({
    a: { path: '/ku\u0308che', label: 'A' },
    b: { href: ' /b ', label: 'B' },
  });
  assert.deepEqual(labels([...(await typed.match('/k%C3%BCche')), ...(await typed.match('/b'))]), [
    'A',
    'B',
  ]);
  assert.throws(() => defineSitemap({ a: { path: '/a ', label: 'A' } }), /path "\/a "/);
});

test('paths and links are relative to the base', async () => {
  assert.deepEqual(await trailAt('/app/issues', { base: '/app' }), [
    'Home /app',
    'Issues /app/issues',
  ]);
  assert.deepEqual(await trailAt('/issues', { base: '/app' }), []);
  assert.deepEqual(await trailAt('/#/issues', { routing: 'hash' }), ['Home #/', 'Issues #/issues']);
});

test('by name, a route is filled from the parameters and still hangs under shorter ones', async () => {
  const inits = await sitemap.withContext({ params: { id: 'a b' } }).trail('issue');
  assert.deepEqual(links(inits), ['Home /', 'Issues /issues', 'Issue a b /issues/a%20b']);
});

function projects(load) {
  const entry = (path, name) => ({
    path,
    load: ({ params }) => load(name, params),
    crumb: (label) => ({ label }),
  });
  return { project: entry('/p/:project', 'project'), task: entry('/p/:project/t/:task', 'task') };
}

test('independent loads run in parallel, once each', async () => {
  const gate = deferred();
  const started = [];
  const result = defineSitemap(
    projects(
      (name, params) => (started.push(name), gate.promise.then(() => `${name} ${params[name]}`)),
    ),
  ).match('/p/1/t/2');
  await tick();
  assert.deepEqual(started, ['task', 'project']);
  gate.resolve();
  assert.deepEqual(links(await result), ['project 1 /p/1', 'task 2 /p/1/t/2']);
  assert.equal(started.length, 2);
});

test('a failed load costs only its own crumb', async () => {
  const errors = [];
  const context = { onError: ({ message }) => errors.push(message) };
  const definitions = projects(async (name) =>
    name === 'task' ? Promise.reject(new Error('down')) : name,
  );
  const crumbs = await resolveTrail(await defineSitemap(definitions).match('/p/1/t/2', context));
  assert.deepEqual([labels(crumbs), currentOf(crumbs), errors], [['project'], undefined, ['down']]);

  definitions.task.placeholder = 'Task {task}';
  assert.deepEqual(labels(await defineSitemap(definitions).match('/p/1/t/2', context)), [
    'project',
    'Task 2',
  ]);
});

test('an argument takes the place of load', async () => {
  const loads = [];
  const loading = defineSitemap(projects((name) => loads.push(name)));
  assert.deepEqual(await loading.trail('project', 'Given'), [{ key: 'project', label: 'Given' }]);
  assert.deepEqual(loads, []);
});

test('a route for "/" under any key is the root, which then comes once', async () => {
  const site = defineSitemap({
    root: { label: 'Unused' },
    start: { path: '/', label: 'Start' },
    a: { path: '/a', label: 'A' },
  });
  assert.deepEqual(labels(await site.match('/a')), ['Start', 'A']);
  const named = defineSitemap({ root: { label: 'Home' }, a: { label: 'A', parent: 'root' } });
  assert.deepEqual(labels(await named.trail('a')), ['Home', 'A']);
});

test("of an entry's crumbs, only the last gets the route's address", async () => {
  const site = defineSitemap({
    a: { path: '/a', crumb: () => [{ label: 'Group' }, { label: 'A' }] },
  });
  assert.deepEqual(links(await site.match('/a')), ['Group undefined', 'A /a']);
});

test('a cycle names only its own keys, and an unknown key only its child', async () => {
  const entry = (parent) => ({ label: 'A', parent });
  const site = defineSitemap({
    a: entry('b'),
    b: entry('c'),
    c: entry('b'),
    x: entry('y'),
    y: entry('gone'),
  });
  await assert.rejects(site.trail('a'), /parent cycle "b" > "c" > "b"\./);
  await assert.rejects(site.trail('x'), /last key of "y" > "gone"\./);
});

import assert from 'node:assert/strict';
import { getEventListeners } from 'node:events';
import { test } from 'node:test';
import { CrumbStack } from 'bc-trail/core';
import fc from 'fast-check';
import { labels, links, SEED } from '../support/trails.js';

const stackOf = (...names) => new CrumbStack(names.map((label) => ({ label })));

test('add takes a label, address and options, or one object', () => {
  const stack = new CrumbStack();
  stack.add('Home', '/', { key: 'home' });
  stack.add({ label: 7, href: '/7' });
  assert.deepEqual(links(stack), ['Home /', '7 /7']);
  assert.equal([...stack][0].key, 'home');
});

test('a handle updates its crumb in place, and is inert once the crumb is gone', () => {
  const stack = new CrumbStack();
  const handle = stack.add('A', '/a');
  stack.add('B');
  handle.update({ label: 'C' });
  assert.deepEqual(links(stack), ['C /a', 'B undefined']);
  assert.deepEqual([handle.delete(), handle.delete()], [true, false]);
  handle.update({ label: 'D' });
  assert.deepEqual(labels(stack), ['B']);
});

test('delete takes a handle, key, label or predicate', () => {
  const stack = stackOf('A', 'B', 'B', 'C');
  stack.add('D', '/d', { key: 'd' });
  assert.equal(stack.delete(stack.add('E')), true);
  assert.equal(stack.delete('d'), true);
  assert.equal(stack.delete('B'), true);
  assert.equal(
    stack.delete(({ label }) => label === 'C'),
    true,
  );
  assert.equal(stack.delete('missing'), false);
  assert.deepEqual(labels(stack), ['A']);
});

test('a signal deletes its crumb, and is let go when the crumb goes first', () => {
  const stack = new CrumbStack();
  const controller = new AbortController();
  const { signal } = controller;
  stack.add('Popped', null, { signal });
  stack.pop();
  assert.equal(getEventListeners(signal, 'abort').length, 0);
  stack.add('A', null, { signal });
  assert.equal(stack.size, 1);
  controller.abort();
  stack.add('Too late', null, { signal });
  assert.equal(stack.size, 0);
});

test('a child stack follows its parent and never changes it', () => {
  const parent = stackOf('Home');
  const child = parent.extend();
  child.add('Page');
  parent.add('Section');
  assert.deepEqual(labels(child), ['Home', 'Section', 'Page']);
  child.clear();
  assert.equal(child.pop(), undefined);
  assert.equal(child.delete('Home'), false);
  assert.deepEqual(labels(parent), ['Home', 'Section']);
});

test('later changes to an init do not reach the stack', () => {
  const init = { label: 'A', attributes: { title: 'a' } };
  const stack = new CrumbStack([init]);
  init.label = 'B';
  init.attributes.onclick = 'alert(1)';
  assert.deepEqual([...stack], [{ label: 'A', attributes: { title: 'a' } }]);
});

const WRONG_CALLS = [
  [(stack) => stack.add(), /label/],
  [(stack) => stack.add('  '), /label/],
  [(stack) => stack.add(NaN), /label/],
  [(stack) => stack.add({ text: 'A' }), /label/],
  [(stack) => stack.add('A', { href: '/' }), /href/],
  [(stack) => stack.add('A', '/', 'current'), /options/],
  [(stack) => stack.add('A', '/', { match: 'fuzzy' }), /match "fuzzy".*inclusive/],
  [(stack) => stack.add('A', '/', { only: 'posts' }), /only "posts"/],
  [(stack) => stack.add('A', '/', { except: ['/a/*/b'] }), /except/],
  [(stack) => stack.add('A', '/', { key: {} }), /key/],
  [(stack) => stack.add('A', '/', { signal: true }), /signal/],
  ...['onclick', 'ONCLICK', 'href', 'Style', 'a b', 'a"'].map((name) => [
    (stack) => stack.add('A', '/', { attributes: { [name]: 'x' } }),
    /attributes/,
  ]),
  [(stack) => stack.set([{ label: 'B' }, 7]), /crumb/],
  [(stack) => stack.set('AB'), /crumbs/],
  [(stack) => stack.delete(), /selector/],
];

test('a wrong call throws a TypeError that names the argument, and changes nothing', () => {
  for (const [call, message] of WRONG_CALLS) {
    const stack = stackOf('Home');
    assert.throws(() => call(stack), { name: 'TypeError', message }, String(call));
    assert.deepEqual(labels(stack), ['Home']);
  }
});

test('the limits are 1,000 crumbs, inherited ones included, and 10,000 characters', () => {
  const full = stackOf(...Array(1000).keys());
  assert.throws(() => full.add('A'), { name: 'RangeError', message: /1000 crumbs/ });
  assert.throws(() => full.extend().set([{ label: 'A' }]), RangeError);
  assert.equal(stackOf('x'.repeat(10_000)).size, 1);
  assert.throws(() => stackOf('x'.repeat(10_001)), { name: 'RangeError', message: /label/ });
});

test('random operations agree with an array', () => {
  const label = fc.constantFrom('a', 'b', 'c');
  const operation = fc.tuple(
    fc.constantFrom('add', 'pop', 'clear', 'set', 'delete', 'update'),
    label,
    fc.nat(9),
  );
  const run = (operations) => {
    const stack = new CrumbStack();
    const handles = [];
    let model = [];
    for (const [name, text, index] of operations) {
      if (name === 'add') model.push({ label: text, id: handles.push(stack.add(text)) - 1 });
      if (name === 'pop') assert.equal(stack.pop()?.label, model.pop()?.label);
      if (name === 'clear' || name === 'set') model = name === 'set' ? [{ label: text }] : [];
      if (name === 'clear') stack.clear();
      if (name === 'set') stack.set([{ label: text }]);
      if (name === 'delete') {
        stack.delete(text);
        model = model.filter((crumb) => crumb.label !== text);
      }
      if (name === 'update') {
        handles[index]?.update({ label: text });
        model = model.map((crumb) => (crumb.id === index ? { ...crumb, label: text } : crumb));
      }
      assert.deepEqual(labels(stack), labels(model));
    }
  };
  fc.assert(fc.property(fc.array(operation, { maxLength: 40 }), run), { seed: SEED, numRuns: 300 });
});

import { expect, waitUntil } from '@open-wc/testing';
import { BcTrail } from 'bc-trail';
import { LitElement } from 'lit';
import {
  crumbsOf,
  deferred,
  go,
  isLite,
  itWithFeatures,
  labels,
  mount,
  part,
  record,
  settled,
  shown,
  tick,
} from './support.js';

/** Counts the calls of a method until the function that this gives is called. */
function countCalls(owner, name) {
  const original = owner[name];
  let calls = 0;
  owner[name] = function (...args) {
    calls++;
    return original.apply(this, args);
  };
  return () => ((owner[name] = original), calls);
}

describe('updates', () => {
  it('come from Lit, and complete on a trail that is not connected', async () => {
    const trail = new BcTrail();
    trail.add('A');
    expect([trail instanceof LitElement, await trail.updateComplete]).to.eql([true, true]);
  });

  for (const width of [700, 150]) {
    it(`do no drawing or measuring for a change that changes no crumb, at ${width} px`, async () => {
      const trail = await mount(
        `<bc-trail style="width:${width}px">${crumbsOf('Home', 'Garden', 'Tools')}</bc-trail>`,
      );
      const setItems = () => (trail.items = [{ label: 'Saw', href: '/saw' }]);
      let drawn = 0;
      if (!isLite) trail.renderCrumb = () => void drawn++;
      setItems();
      await settled();
      await settled();

      const changes = [];
      const observer = new MutationObserver((records) => changes.push(...records));
      for (const root of [trail, trail.shadowRoot])
        observer.observe(root, { subtree: true, childList: true, attributes: true });
      const counters = [
        countCalls(HTMLSlotElement.prototype, 'assign'),
        countCalls(ResizeObserver.prototype, 'observe'),
        countCalls(window, 'getComputedStyle'),
      ];
      drawn = 0;
      go('/elsewhere');
      await settled();
      const drawnOnNavigation = drawn;
      setItems();
      await settled();
      expect([counters.map((stop) => stop()), changes.length, drawnOnNavigation]).to.eql([
        [0, 0, 0],
        0,
        0,
      ]);
    });
  }

  itWithFeatures(
    'take far fewer rounds than answers, when many labels settle one by one',
    async () => {
      const trail = await mount('<bc-trail overflow="scroll"></bc-trail>');
      const answers = Array.from({ length: 300 }, deferred);
      trail.items = answers.map(({ promise }) => ({ label: () => promise }));
      await settled();
      const changes = record(trail, 'bc-change');
      const { port1, port2 } = new MessageChannel();
      for (const [i, { resolve }] of answers.entries()) {
        resolve(`${i}`);
        await new Promise(
          (onmessage) => (Object.assign(port1, { onmessage }), port2.postMessage(0)),
        );
      }
      await tick();
      expect(labels(trail.crumbs)).to.eql(answers.map((_, i) => `${i}`));
      expect(changes.length).to.be.below(100);
    },
  );

  itWithFeatures('show an answer while many others never come', async () => {
    const trail = await mount('<bc-trail overflow="scroll"></bc-trail>');
    for (let i = 0; i < 30; i++) trail.add(() => new Promise(() => {}));
    trail.add(async () => 'Here');
    await waitUntil(() => trail.crumbs.at(-1)?.label === 'Here', '', { timeout: 10_000 });
    expect(part(trail, 'current').matches('[part~=pending]')).to.equal(false);
  });

  itWithFeatures(
    'keep a name through refresh(), and on other pages that have its crumb',
    async () => {
      const trail = await mount('<bc-trail></bc-trail>');
      let answer;
      const seen = record(trail, 'bc-change');
      trail.add(() => (answer = deferred()).promise, '/a', { placeholder: 'Order' });
      const step = (change) => (change(), settled());
      await settled();
      await step(() => answer.resolve('Old'));
      await step(() => trail.refresh());
      await step(() => answer.resolve('New'));
      await step(() => trail.refresh());
      await step(() => go('/elsewhere'));
      expect(seen.flatMap(({ crumbs }) => labels(crumbs))).to.eql(['Order', 'Old', 'New']);
    },
  );

  itWithFeatures('do not follow from an option that is set to the value it has', async () => {
    const trail = await mount(`<bc-trail separator="/">${crumbsOf('A')}</bc-trail>`);
    let drawn = 0;
    trail.renderCrumb = () => void (drawn++ < 5 && (trail.separator = '/'));
    await trail.updateComplete;
    expect(drawn).to.equal(1);
  });

  itWithFeatures("show a change that a label's function makes", async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    trail.add(() => (trail.add('B'), 'A'));
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['A', 'B']);
  });
});

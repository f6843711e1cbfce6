import { expect } from '@open-wc/testing';
import { CrumbStack } from 'bc-trail';
import { renderTrail } from 'bc-trail/server';
import fc from 'fast-check';
import { html } from 'lit/html.js';
import {
  ariaCurrent,
  crumbsOf,
  deferred,
  errors,
  focused,
  go,
  isLite,
  itWithFeatures,
  links,
  mount,
  part,
  parts,
  record,
  SEED,
  settled,
  shown,
  textOf,
  tick,
} from './support.js';

describe('crumbs from code', () => {
  it('come after the markup, which they never touch', async () => {
    const trail = await mount(`<bc-trail>${crumbsOf('Home')}</bc-trail>`);
    trail.items = [{ label: 'A', href: '/a' }];
    trail.add('<img src=x>');
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['Home', 'A', '<img src=x>']);
    expect(ariaCurrent(trail)).to.eql([part(trail, 'current')]);
    expect([trail.pop().label, trail.delete('Home')]).to.eql(['<img src=x>', false]);
    trail.clear();
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['Home']);
  });

  it('render once for 1,000 adds in a task, and fire nothing without a change', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    const changes = record(document, 'bc-change');
    let rendered = 0;
    if (!isLite) trail.renderCrumb = () => void rendered++;
    for (let i = 0; i < 1000; i++) trail.add(`Crumb ${i}`, `/${i}`);
    await settled();
    expect(rendered).to.equal(isLite ? 0 : 1000);
    trail.refresh();
    await settled();
    expect(changes.map(({ crumbs }) => crumbs.length)).to.eql([1000]);
  });

  itWithFeatures('drive several trails from one stack, with Node and template labels', async () => {
    const first = await mount('<bc-trail></bc-trail><bc-trail></bc-trail>');
    const trails = [first, first.nextSibling];
    const parent = new CrumbStack();
    const stack = parent.extend();
    for (const trail of trails) trail.stack = stack;
    await settled();
    parent.add(Object.assign(document.createElement('b'), { textContent: 'Node' }), '/');
    stack.add(html`<i>${'Template'}</i>`);
    await settled();
    for (const trail of trails) {
      expect(shown(trail)).to.eql(['Node', 'Template']);
      expect(links(trail.crumbs)).to.eql(['Node /', 'Template undefined']);
    }
  });

  it('put attributes on the link, and take them off again', async () => {
    const trail = await mount('<bc-trail link-current></bc-trail>');
    const handle = trail.add('A', '/a', { attributes: { title: 'T', class: 'c', 'data-n': 1 } });
    await trail.updateComplete;
    expect(part(trail, 'link').matches('.c[title=T][data-n="1"]')).to.equal(true);
    handle.update({ attributes: {} });
    await trail.updateComplete;
    expect(part(trail, 'link').getAttributeNames()).to.have.members([
      'part',
      'href',
      'aria-current',
    ]);
  });

  itWithFeatures('refuse wrong properties', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    for (const name of ['stack', 'sitemap', 'context', 'renderCrumb'])
      expect(() => (trail[name] = 'x')).to.throw(TypeError, name);
    expect(() => (trail.items = [{}])).to.throw(TypeError, 'label');
  });

  itWithFeatures(
    'run functions again for a new address, language, context or refresh, and nothing else',
    async () => {
      const trail = await mount('<bc-trail></bc-trail>');
      let calls = 0;
      trail.add(({ url, locale, user }) => `${++calls} ${url.pathname} ${locale} ${user}`);
      const after = async (change) => (change(), await settled(), trail.crumbs[0].label);
      expect(await after(() => (trail.url = '/a'))).to.equal('1 /a en undefined');
      expect(await after(() => (trail.url = '/b'))).to.equal('2 /b en undefined');
      expect(await after(() => (trail.parentNode.lang = 'de'))).to.equal('3 /b de undefined');
      expect(await after(() => (trail.context = { user: 'admin' }))).to.equal('4 /b de admin');
      expect(await after(() => trail.refresh())).to.equal('5 /b de admin');
      await after(() => (trail.style.width = '30px'));
      await after(() => trail.add('More'));
      await after(() => trail.parentNode.append(trail));
      expect(calls).to.equal(5);
    },
  );

  itWithFeatures("never show another page's label, however answers arrive or fail", async () => {
    const trail = await mount('<bc-trail url="/start"></bc-trail>');
    const requests = [];
    const label = ({ url, signal }) => (
      requests.push({ ...deferred(), path: url.pathname, signal }),
      requests.at(-1).promise
    );
    trail.add(label, '', { placeholder: 'Loading' });
    const run = async (steps) => {
      for (const [name, index] of steps) {
        const request = requests.at(-1 - index);
        if (name === 'go') trail.url = `/${requests.length}`;
        if (name === 'answer') request?.resolve(request.path);
        if (name === 'fail') request?.reject(new Error(request.path));
        await tick();
        const latest = requests.at(-1);
        const expected = await Promise.race([latest.promise, 'Loading']).catch(() => 'Loading');
        expect([latest.path, shown(trail)]).to.eql([trail.url, [expected]]);
        expect(errors.splice(0).filter((path) => path !== trail.url)).to.eql([]);
      }
    };
    const step = fc.tuple(fc.constantFrom('go', 'answer', 'fail'), fc.nat(2));
    await fc.assert(fc.asyncProperty(fc.array(step), run), { seed: SEED, numRuns: 40 });
  });

  itWithFeatures('abort a pending label on navigation and on removal', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    const signals = [];
    trail.add(({ signal }) => (signals.push(signal), new Promise(() => {})));
    await settled();
    go('/next');
    await settled();
    expect([shown(trail), signals.map(({ aborted }) => aborted)]).to.eql([['…'], [true, false]]);
    trail.remove();
    await tick();
    expect(signals[1].aborted).to.equal(true);
  });

  it('keep the focus with its crumb, or its replacement', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    const show = (...names) => (
      (trail.items = names.map((label) => ({ label, href: `/${label}` }))),
      settled()
    );
    await show('A', 'B', 'C');
    parts(trail, 'link')[1].focus();
    for (const [names, expected] of [
      ['XABC', 'B'],
      ['XAB', 'B'],
      ['XABC', 'B'],
      ['XA', 'A'],
    ]) {
      await show(...names);
      expect(trail.shadowRoot.contains(focused(trail))).to.equal(true);
      expect(textOf(focused(trail))).to.equal(expected);
    }
  });

  itWithFeatures('agree with the server on labels, links and the current crumb', async () => {
    const path = fc.constantFrom('/', '/a', '/a/', '/a/b', '/a?x=1', '/é', '/b');
    const match = fc.constantFrom('inclusive', 'exclusive', 'exact', 'force', 'none', '?x=1', /b$/);
    const optional = (fields) =>
      fc.record(fields, { requiredKeys: ['label'], noNullPrototype: true });
    const init = optional({
      label: fc.constantFrom('a', 'B <i>', 'é & "q"'),
      href: fc.oneof(path, fc.constant('https://other.test/a')),
      current: fc.boolean(),
      match,
      except: fc.constant('/a/*'),
    });
    const options = optional({
      label: fc.constant('Path'),
      match,
      linkCurrent: fc.boolean(),
      capitalize: fc.boolean(),
      reverse: fc.boolean(),
      hideSingle: fc.boolean(),
    });
    const box = (await mount('<bc-trail></bc-trail>')).parentNode;
    const read = (root) =>
      [...root.querySelectorAll('li')].map((item) => [
        textOf(item.firstElementChild),
        item.querySelector('a')?.getAttribute('href'),
        item.matches('[aria-current],:has([aria-current])'),
      ]);
    const run = async (items, given, url) => {
      const trail = Object.assign(document.createElement('bc-trail'), given, {
        url,
        items,
        overflow: 'wrap',
      });
      box.innerHTML =
        renderTrail(items, { ...given, url }) + renderTrail(items, { ...given, url, preset: 'ol' });
      const upgraded = box.querySelector('bc-trail');
      box.append(trail);
      await trail.updateComplete;
      expect(read(trail.shadowRoot)).to.eql(read(box));
      if (upgraded) expect(upgraded.crumbs).to.eql(trail.crumbs);
    };
    await fc.assert(fc.asyncProperty(fc.array(init, { maxLength: 5 }), options, path, run), {
      seed: SEED,
      numRuns: 300,
    });
  });
});

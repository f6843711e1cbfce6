import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { configure } from 'bc-trail';
import {
  click,
  crumbsOf,
  currentOf,
  go,
  itWithFeatures,
  mount,
  part,
  parts,
  record,
  settled,
  textOf,
} from './support.js';

describe('navigation', () => {
  itWithFeatures('follows the address, forward and back, without patching history', async () => {
    const trail = await mount(`<bc-trail match="inclusive">${crumbsOf('A', 'B')}</bc-trail>`);
    go('/a/deep');
    await settled();
    expect(currentOf(trail.crumbs)).to.equal('A');
    expect(textOf(part(trail, 'link'))).to.equal('A');
    go('/b');
    await settled();
    expect(currentOf(trail.crumbs)).to.equal('B');
    await new Promise(
      (resolve) => (addEventListener('popstate', resolve, { once: true }), history.back()),
    );
    await settled();
    expect(currentOf(trail.crumbs)).to.equal('A');
    expect(Object.hasOwn(history, 'pushState')).to.equal(false);
    expect(String(history.pushState)).to.include('[native code]');
  });

  itWithFeatures('offers a plain click to the router, with the path from the base', async () => {
    const trail = await mount(
      `<bc-trail base="/app"><bc-crumb href="/app/a?x=1#y" key="k">A</bc-crumb>${crumbsOf('B')}</bc-trail>`,
    );
    const events = record(document, 'bc-navigate');
    expect(click(trail.firstChild)).to.equal(true);
    const [{ crumb, url, path }] = events;
    expect([crumb.key, url.href, path]).to.eql(['k', `${location.origin}/app/a?x=1#y`, '/a?x=1#y']);
    trail.addEventListener('bc-navigate', (event) => event.preventDefault());
    expect(click(trail.firstChild)).to.equal(false);
  });

  itWithFeatures('offers Enter too, and sees where the router went', async () => {
    const trail = await mount(`<bc-trail match="exact">${crumbsOf('A', 'B')}</bc-trail>`);
    trail.addEventListener('bc-navigate', (event) => {
      event.preventDefault();
      history.pushState(null, '', event.detail.path);
    });
    part(trail, 'link').focus();
    await sendKeys({ press: 'Enter' });
    await settled();
    expect(currentOf(trail.crumbs)).to.equal('A');
    expect(textOf(trail.shadowRoot.activeElement)).to.equal('A');
  });

  it('offers a plain click with its path, query and fragment', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb href="/a?x=1#y">A</bc-crumb>${crumbsOf('B')}</bc-trail>`,
    );
    const events = record(trail, 'bc-navigate');
    const routed = [];
    configure({ navigate: (path) => routed.push(path) });
    expect([click(trail.firstChild), events.map(({ path }) => path), routed]).to.eql([
      false,
      ['/a?x=1#y'],
      ['/a?x=1#y'],
    ]);
  });

  it('leaves every other click to the browser', async () => {
    const trail =
      await mount(`<bc-trail link-current>${crumbsOf('A')}<bc-crumb><a href="/own">Own</a></bc-crumb>
      <bc-crumb href="/t" target="_blank">Tab</bc-crumb><bc-crumb href="https://other.test">Out</bc-crumb></bc-trail>`);
    trail.add('File', '/file', { attributes: { download: true } });
    await settled();
    const events = record(trail, 'bc-navigate');
    const [plain, ...others] = parts(trail, 'link');
    for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button'])
      click(plain, { [key]: 1 });
    for (const link of [...others, trail.querySelector('a')]) click(link);
    expect([others.length, events]).to.eql([3, []]);
  });

  itWithFeatures('resolves relative and empty addresses against its url', async () => {
    const trail = await mount(
      `<bc-trail url="/a/b/c?x=1" link-current><bc-crumb href="..">Up</bc-crumb><bc-crumb href="">Here</bc-crumb></bc-trail>`,
    );
    expect(parts(trail, 'link').map(({ pathname, search }) => pathname + search)).to.eql([
      '/a/',
      '/a/b/c?x=1',
    ]);
  });
});

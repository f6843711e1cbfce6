import { expect } from '@open-wc/testing';
import { defineSitemap } from 'bc-trail';
import { go, mount, settled, shown } from '../elements/support.js';

describe('an old name, while its function runs again', () => {
  const waiting = [];
  /** A promise of `value`, which `answer` settles. */
  const later = (value) => new Promise((resolve) => waiting.push(() => resolve(value)));
  const answer = async () => {
    for (await settled(); waiting.length; await settled())
      waiting.splice(0).forEach((give) => give());
  };
  const after = async (trail, change) => (change(), await settled(), shown(trail).join(' > '));
  afterEach(() => waiting.splice(0));

  const SOURCES = {
    'add()': (trail, name) => trail.add(name, '/projects/42'),
    labels: (trail, name) => (trail.labels = { '/projects/:id': name }),
    'a sitemap': (trail, load) =>
      (trail.sitemap = defineSitemap({
        project: { path: '/projects/:id', load, crumb: (label) => ({ label }) },
      })),
  };

  for (const [source, set] of Object.entries(SOURCES)) {
    const start = async (name, context) => {
      go('/projects/42?id=7');
      const trail = Object.assign(await mount('<bc-trail auto></bc-trail>'), { context });
      set(trail, name);
      await answer();
      return trail;
    };

    it(`from ${source} stays for a new query and a deeper page`, async () => {
      const trail = await start(() => later('Apollo'));
      expect(await after(trail, () => go('/projects/42?q=a'))).to.equal('Home > Projects > Apollo');
      expect(await after(trail, () => go('/projects/42/tasks'))).to.equal(
        'Home > Projects > Apollo > Tasks',
      );
      await after(trail, () => go('/projects/43'));
      expect(shown(trail)[2]).not.to.equal('Apollo');
    });

    it(`from ${source} goes with the address, if the function has read it`, async () => {
      const trail = await start(({ url }) => later(`No. ${url.searchParams.get('id')}`));
      expect(await after(trail, () => trail.refresh())).to.equal('Home > Projects > No. 7');
      expect(await after(trail, () => go('/projects/42?id=8'))).to.equal('Home > Projects > …');
    });

    it(`from ${source} goes with the content of the context, also one that is edited in place`, async () => {
      const trail = await start(({ user }) => later(user.name), { user: { name: 'alice' } });
      const signIn = (name) => () => (trail.context = { user: { name } });
      expect(await after(trail, signIn('alice'))).to.equal('Home > Projects > alice');
      expect(await after(trail, signIn('bob'))).to.equal('Home > Projects > …');
      await answer();
      trail.context.user.name = 'carol';
      expect(await after(trail, () => trail.refresh())).to.equal('Home > Projects > …');
    });
  }

  it('does not pass to another function', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    trail.add(() => later('Mine'), '/a');
    await answer();
    expect(
      await after(trail, () => trail.set([{ label: () => later('Yours'), href: '/a' }])),
    ).to.equal('…');
  });
});

import { expect } from '@open-wc/testing';
import { nameCrumb } from 'bc-trail';
import { renderTrail } from 'bc-trail/server';
import {
  crumbsOf,
  currentOf,
  deferred,
  errors,
  go,
  links,
  mount,
  settled,
  shown,
} from '../elements/support.js';

const entries = () =>
  [...document.querySelectorAll('[type="application/ld+json"]')].map(
    ({ text }) => JSON.parse(text).itemListElement,
  );
const lists = async () => (
  await settled(),
  entries().map((list) => list.map(({ name }) => name).join())
);
const listOf = (...names) =>
  `<script type="application/ld+json">${JSON.stringify({
    '@type': 'BreadcrumbList',
    itemListElement: names.map((name, i) => ({
      position: i + 1,
      name,
      item: `/${name.toLowerCase()}`,
    })),
  })}</script>`;

describe("the page's own JSON-LD", () => {
  const OWN = listOf('Home', 'Projects', 'Apollo');

  for (const [kind, html] of Object.entries({
    auto: () => '<bc-trail auto structured-data></bc-trail>',
    "a server's markup": () =>
      renderTrail([], { auto: true, url: location.href, structuredData: true }),
  }))
    it(`stands against the guesses of ${kind}`, async () => {
      go('/projects/42');
      await mount(OWN + html());
      expect(await lists()).to.eql(['Home,Projects,Apollo']);
    });

  it('gives way to guesses at another address, and to names at its own', async () => {
    go('/projects/42');
    const trail = await mount(`${OWN}<bc-trail auto structured-data></bc-trail>`);
    go('/projects/43');
    expect(await lists()).to.eql(['Home,Projects,43']);
    go('/projects/42?tab=1');
    expect(await lists()).to.eql(['Home,Projects,Apollo']);
    trail.labels = { '/projects': 'Projects', '/projects/42': 'Gemini' };
    expect(await lists()).to.eql(['Home,Projects,Gemini']);
  });

  it('stands while a name is pending, and if it fails', async () => {
    const trail = await mount(
      `${OWN}<bc-trail structured-data>${crumbsOf('Home', 'Projects')}</bc-trail>`,
    );
    const name = deferred();
    trail.add(() => name.promise);
    expect(await lists()).to.eql(['Home,Projects,Apollo']);
    name.reject(new Error('No'));
    expect([await lists(), errors.splice(0)]).to.eql([['Home,Projects,Apollo'], ['No']]);
  });

  it('loses at most one of two lists', async () => {
    const trail = await mount(
      `${listOf('Home', 'Saw')}${listOf('Sale', 'Saw')}<bc-trail structured-data>${crumbsOf('Home', 'Saw')}</bc-trail>`,
    );
    expect(await lists()).to.eql(['Home,Saw', 'Sale,Saw']);
    trail.add('Blade');
    expect(await lists()).to.eql(['Home,Saw,Blade', 'Sale,Saw']);
  });
});

describe("the page's own title", () => {
  const titleAfter = async (change) => (change(), await settled(), document.title);
  const start = (title) => {
    go('/projects/42');
    document.title = title;
    return mount('<bc-trail auto page-title="%s – Shop"></bc-trail>');
  };

  it('stands against a guess at its own address only', async () => {
    await start('Apollo, a project');
    expect(document.title).to.equal('Apollo, a project');
    expect(await titleAfter(() => go('/tools'))).to.equal('Tools – Shop');
    expect(await titleAfter(() => (document.title = 'All tools'))).to.equal('All tools');
  });

  it("gives way to a guess if it is only the site's name", async () => {
    await start('Shop');
    expect(document.title).to.equal('42 – Shop');
  });

  it('stays while a name is pending, and if it fails', async () => {
    const trail = await start('Good');
    let name;
    expect(
      await titleAfter(
        () => (trail.labels = { '/projects/:id': () => (name = deferred()).promise }),
      ),
    ).to.equal('Good');
    expect(await titleAfter(() => name.reject(new Error('No')))).to.equal('Good');
    expect([shown(trail).at(-1), errors.splice(0)]).to.eql(['42', ['No']]);
    await titleAfter(() => go('/projects/43'));
    expect(await titleAfter(() => name.resolve('Gemini'))).to.equal('Gemini – Shop');
    expect(await titleAfter(() => go('/projects/44'))).to.equal('Gemini – Shop');
  });

  it('does not bring back a name that has gone, if a server wrote it from the trail', async () => {
    const takeBack = nameCrumb('/projects/42', 'Apollo');
    await start('Apollo – Shop');
    const waiting = nameCrumb('/projects/42', undefined);
    expect(await titleAfter(takeBack)).to.equal('Projects – Shop');
    waiting();
  });
});

describe('a guessed trail', () => {
  it("has a post's date as text, unless labels or a crumb link it", async () => {
    const trail = await mount(
      `<bc-trail auto url="/2024/01/15/post/" labels='{ "/2024": { "href": "/2024/" } }'></bc-trail>`,
    );
    expect(links(trail.crumbs).slice(1)).to.eql([
      '2024 /2024/',
      '01 undefined',
      '15 undefined',
      'Post /2024/01/15/post/',
    ]);
    trail.add('January', '/2024/01/');
    await settled();
    expect(links(trail.crumbs)[2]).to.equal('January /2024/01/');
    trail.url = '/2024/post/7';
    await settled();
    expect(links(trail.crumbs)[1]).to.equal('2024 /2024/');
  });

  it('has no secret of its address in its JSON-LD', async () => {
    go('/saw;jsessionid=S3/blade;jsessionid=S3?token=S3');
    await mount('<bc-trail auto structured-data></bc-trail>');
    expect(entries()[0].map(({ item }) => item?.replace(location.origin, ''))).to.eql([
      '/',
      '/saw',
      undefined,
    ]);
  });

  it('ends at its limit, which is named once, and no ancestor is current', async () => {
    const trail = await mount(`<bc-trail auto url="${'/a'.repeat(1200)}"></bc-trail>`);
    expect([trail.crumbs.length, currentOf(trail.crumbs)]).to.eql([101, undefined]);
    expect(errors.splice(0))
      .to.have.length(1)
      .and.match(/more than 100 segments/);
  });
});

import { expect, waitUntil } from '@open-wc/testing';
import { configure, defineSitemap } from 'bc-trail';
import 'bc-trail/json-sitemap';
import fc from 'fast-check';
import { SITE, spellings } from '../support/spellings.js';
import {
  currentOf,
  errors,
  labels,
  links,
  mount,
  SEED,
  settled,
  shown,
} from '../elements/support.js';

const json = (value) => `<script type="application/json">${JSON.stringify(value)}</script>`;

describe('the same page', () => {
  it('gives the same trail in any spelling, through every source', async () => {
    const sitemap = json({ root: { label: 'Start', href: '/index.html' }, ...SITE });
    const crumbs = Object.values(SITE)
      .map(({ label, href }) => `<bc-crumb href="${href}">${label}</bc-crumb>`)
      .join('');
    const first = await mount(`<bc-trail auto></bc-trail><bc-trail>${sitemap}</bc-trail>
      <bc-trail match="exact">${crumbs}</bc-trail><bc-trail auto>${crumbs}</bc-trail>
      <bc-trail><bc-crumb only="/café/*">In</bc-crumb><bc-crumb except="/café/docs">Out</bc-crumb></bc-trail><bc-trail match="inclusive"></bc-trail>`);
    const trails = [...first.parentNode.children];
    trails.at(-1).items = Object.values(SITE);
    const trailsAt = async (url) => {
      for (const trail of trails) trail.url = url;
      await Promise.all(trails.map((trail) => trail.updateComplete));
      return trails.map(({ crumbs }) => [labels(crumbs), currentOf(crumbs)]);
    };
    const run = async ({ label, plain, spelt }) => {
      const expected = await trailsAt(plain);
      expect(await trailsAt(spelt)).to.eql(expected);
      expect([expected[1][1], expected[2][1]]).to.eql([label, label]);
    };
    await fc.assert(fc.asyncProperty(spellings(fc), run), { seed: SEED, numRuns: 100 });
  });

  for (const [attributes, expected] of [
    ['url="/docs/index.aspx"', ['Home /', 'Docs /docs/index.aspx']],
    ['url="/heroes;id=15/a"', ['Home /', 'Heroes /heroes;id=15', 'A /heroes;id=15/a']],
    ['url="/#!/tools" routing="hash"', ['Home #!/', 'Tools #!/tools']],
  ]) {
    it(`auto with ${attributes}`, async () =>
      expect(links((await mount(`<bc-trail auto ${attributes}></bc-trail>`)).crumbs)).to.eql(
        expected,
      ));
  }

  it('keeps an answer when only the fragment changes, unless that is the route', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    let calls = 0;
    trail.add(async () => `Call ${++calls}`);
    const after = async (change) => (change(), await settled(), shown(trail)[0]);
    expect(await after(() => {})).to.equal('Call 1');
    expect(await after(() => (location.hash = 'notes'))).to.equal('Call 1');
    await after(() => (trail.routing = 'hash'));
    const before = calls;
    expect(await after(() => (location.hash = '/other'))).to.equal(`Call ${before + 1}`);
  });

  for (const [markup, expected] of [
    [{ 'A-B': '/monsters/a-b' }, 'Home Monsters A-B'],
    [{ Beasts: '/monsters/' }, 'Home Beasts A b'],
    [
      { Site: 'https://other.test', 'A-B': '/monsters/a-b', Edit: '/e' },
      'Site Home Monsters A-B Edit',
    ],
    [{ 'A-B': '/monsters/a-b', Start: '/' }, 'Monsters A-B Start'],
  ]) {
    it(`puts markup in the place of its derived crumb: ${expected}`, async () => {
      const crumbs = Object.entries(markup).map(
        ([label, href]) => `<bc-crumb href="${href}">${label}</bc-crumb>`,
      );
      const trail = await mount(
        `<bc-trail auto url="/monsters/a-b" structured-data>${crumbs.join('')}</bc-trail>`,
      );
      const { itemListElement } = JSON.parse(document.querySelector('[data-bc-trail]').text);
      expect([shown(trail).join(' '), itemListElement.map(({ name }) => name).join(' ')]).to.eql([
        expected,
        expected,
      ]);
    });
  }

  it('leaves Home out of auto without autoroot', async () => {
    const trail = await mount(`<bc-trail auto url="/a/b">${json({ $autoroot: false })}</bc-trail>`);
    expect(shown(trail)).to.eql(['A', 'B']);
  });
});

describe('label-from', () => {
  it('does not search the page for a change that is elsewhere', async () => {
    const trail = await mount(
      '<bc-trail auto url="/a" label-from="h1"></bc-trail><h1>One</h1><main></main>',
    );
    let searches = 0;
    document.querySelector = (selector) => (
      searches++,
      Document.prototype.querySelector.call(document, selector)
    );
    for (let i = 0; i < 20; i++) {
      trail.parentNode.lastChild.innerHTML = `<p>${i}</p>`;
      await 0;
    }
    delete document.querySelector;
    trail.insertAdjacentHTML('beforebegin', '<header><h1>Earlier</h1></header>');
    await settled();
    expect([searches, shown(trail)]).to.eql([0, ['Home', 'Earlier']]);
  });

  it('follows a heading as it changes, comes and goes', async () => {
    const trail = await mount(
      '<bc-trail auto url="/docs/pageinspect" label-from="h1" page-title></bc-trail><h1>Page <i aria-hidden="true">x</i>inspection<a href="#">¶</a></h1>',
    );
    const heading = trail.nextSibling;
    const after = async (change) => (
      change(),
      await settled(),
      [shown(trail).join(), document.title]
    );
    expect(await after(() => {})).to.eql(['Home,Docs,Page inspection', 'Page inspection']);
    expect(await after(() => (heading.textContent = 'C#'))).to.eql(['Home,Docs,C#', 'C#']);
    expect(await after(() => heading.remove())).to.eql(['Home,Docs,Pageinspect', 'Pageinspect']);
    expect(await after(() => trail.after(heading))).to.eql(['Home,Docs,C#', 'C#']);
    expect(await after(() => (trail.url = '/'))).to.eql(['Home', 'Home']);
  });

  it("leaves a sitemap's label alone, and reports a wrong selector", async () => {
    const trail = await mount(
      '<bc-trail auto url="/a/b" label-from="h1"></bc-trail><h1>Heading</h1>',
    );
    trail.sitemap = defineSitemap({ b: { path: '/a/b', label: 'Mapped' } });
    await settled();
    expect(shown(trail)).to.eql(['Home', 'A', 'Mapped']);
    trail.labelFrom = 'h1[';
    await settled();
    expect(errors.splice(0).join()).to.include('label-from "h1["');
  });
});

describe('guess', () => {
  it("edits guesses for the trail, JSON-LD and the title, and a trail's own wins", async () => {
    configure({ guess: (crumb, { segment }) => (segment === 'p' ? null : undefined) });
    const trail = await mount('<bc-trail auto url="/p/7" structured-data page-title></bc-trail>');
    expect(shown(trail)).to.eql(['Home', '7']);
    trail.guess = (crumb, { segment, index }) =>
      index === 2 ? { ...crumb, label: async () => `Post ${segment}` } : undefined;
    await waitUntil(() => document.title === 'Post 7');
    expect(shown(trail)).to.eql(['Home', 'P', 'Post 7']);
    expect(document.querySelector('[data-bc-trail]').text).to.include('Post 7');
  });
});

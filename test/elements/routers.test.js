import { expect } from '@open-wc/testing';
import { configure } from 'bc-trail';
import { renderTrail } from 'bc-trail/server';
import {
  click,
  clickAt,
  crumbsOf,
  itWithFeatures,
  mount,
  part,
  parts,
  record,
  settled,
} from './support.js';

const paths = (events) => events.map(({ path }) => path);

/** Adds a `<base>` for one test. */
function addBase(attributes) {
  document.head.append(Object.assign(document.createElement('base'), attributes));
}

afterEach(() => document.querySelector('base')?.remove());

describe("a document's router", () => {
  itWithFeatures(
    'finds the link from the clicked node, and handlers still find the crumb',
    async () => {
      const trail = await mount(
        `<bc-trail><bc-crumb href="/a"><b>Tools</b></bc-crumb>${crumbsOf('Saws')}</bc-trail>`,
      );
      trail.add('C', '/c');
      trail.add('D');
      await settled();
      const seen = [];
      const route = (event) => {
        event.preventDefault();
        seen.push(`${event.target.localName} ${event.composedPath()[0].closest('a')?.pathname}`);
      };
      document.addEventListener('click', route);
      for (const link of parts(trail, 'link')) await clickAt(link);
      document.removeEventListener('click', route);
      expect(seen).to.eql(['b /a', 'bc-crumb /saws', 'bc-trail /c']);
    },
  );

  it("finds a crumb's opt-out on its link, but test ids stay single", async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb href="/a" data-turbo="false" data-astro-reload download data-testid="a">A</bc-crumb>${crumbsOf('B')}</bc-trail>`,
    );
    const link = part(trail, 'link');
    expect(
      link.matches('[data-turbo=false][data-astro-reload][download]:not([data-testid])'),
    ).to.equal(true);
    delete trail.firstChild.dataset.turbo;
    await trail.updateComplete;
    expect(link.hasAttribute('data-turbo')).to.equal(false);
  });
});

describe('bc-navigate', () => {
  itWithFeatures('fires only inside the base', async () => {
    const trail = await mount(
      `<bc-trail base="/app">${crumbsOf('Blog', 'App/blog', 'Apple', 'App', 'End')}</bc-trail>`,
    );
    const events = record(trail, 'bc-navigate');
    for (const link of parts(trail, 'link')) click(link);
    expect(paths(events)).to.eql(['/blog', '/']);
  });

  it("goes by the link's real target", async () => {
    addBase({ target: '_blank' });
    const trail = await mount(
      `<bc-trail>${crumbsOf('A')}<bc-crumb href="/b" target="_SELF">B</bc-crumb>${crumbsOf('C')}</bc-trail>`,
    );
    const events = record(trail, 'bc-navigate');
    for (const link of parts(trail, 'link')) click(link);
    expect(paths(events)).to.eql(['/b']);
  });

  for (const page of ['/index.html', '/app/page.html']) {
    itWithFeatures(`keeps hash routes on ${page}, whatever the <base>`, async () => {
      history.replaceState(null, '', `${page}#/tools/saw`);
      addBase({ href: '/' });
      const trail = await mount('<bc-trail auto routing="hash"></bc-trail>');
      const events = record(trail, 'bc-navigate');
      const link = parts(trail, 'link')[1];
      click(link);
      expect([paths(events), link.pathname + link.hash]).to.eql([['/tools'], `${page}#/tools`]);
    });
  }
});

describe('configure({ navigate })', () => {
  let calls;
  beforeEach(() => {
    calls = [];
    configure({
      navigate: (path, { url, crumb }) => calls.push([path, url.pathname, crumb.label]),
    });
  });

  itWithFeatures(
    "gets made links, own links and renderTrail's, and keeps the browser from following",
    async () => {
      const html = renderTrail([{ label: 'Own', href: '/app/own?a#b' }], {
        base: '/app',
        match: 'none',
      });
      const trail = await mount(html);
      trail.add('Made', '/app/made');
      await settled();
      expect([click(trail.querySelector('a')), click(part(trail, 'link'))]).to.eql([false, false]);
      expect(calls).to.eql([
        ['/own?a#b', '/app/own', 'Own'],
        ['/made', '/app/made', 'Made'],
      ]);
    },
  );

  itWithFeatures(
    'gets no click that is taken, modified, opted out or outside the base',
    async () => {
      const trail = await mount(`<bc-trail base="/app">${crumbsOf('App/a', 'Blog')}
      <bc-crumb href="/app/b" data-turbo="false">B</bc-crumb><bc-crumb><a href="/app/c">C</a></bc-crumb>${crumbsOf('End')}</bc-trail>`);
      const [plain, outside, optedOut] = parts(trail, 'link');
      expect([click(plain, { ctrlKey: true }), click(outside), click(optedOut)]).to.eql([
        true,
        true,
        true,
      ]);
      const take = (event) => event.preventDefault();
      trail.addEventListener('bc-navigate', take, { once: true });
      click(plain);
      // Where React listens in Next.
      document.addEventListener('click', take, { once: true });
      click(trail.querySelector('a'));
      expect(calls).to.eql([]);
    },
  );
});

import { expect, waitUntil } from '@open-wc/testing';
import { configure, defineSitemap } from 'bc-trail';
import 'bc-trail/json-sitemap';
import { locales } from 'bc-trail/locales';
import fc from 'fast-check';
import {
  crumbsOf,
  currentOf,
  deferred,
  errors,
  go,
  labels,
  links,
  mount,
  part,
  parts,
  SEED,
  settled,
  shown,
} from '../elements/support.js';

describe('auto', () => {
  for (const [attributes, expected] of [
    ['url="/"', ['Home /']],
    ['url="/index.html"', ['Home /']],
    [
      'url="/garden-tools/hand_saw?x=1"',
      ['Home /', 'Garden tools /garden-tools', 'Hand saw /garden-tools/hand_saw'],
    ],
    ['url="/docs/api/"', ['Home /', 'Docs /docs/', 'Api /docs/api/']],
    ['url="/docs/index.html"', ['Home /', 'Docs /docs/index.html']],
    ['url="/v1.0/about.html"', ['Home /', 'v1.0 /v1.0/', 'About /v1.0/about.html']],
    [
      'url="/a%2Fb/%2541/100%/caf%c3%a9"',
      [
        'Home /',
        'A/b /a%2Fb',
        '%41 /a%2Fb/%2541',
        '100% /a%2Fb/%2541/100%',
        'Café /a%2Fb/%2541/100%/caf%c3%a9',
      ],
    ],
    ['url="/site/en/a" base="/site/en/"', ['Home /site/en/', 'A /site/en/a']],
    ['url="/site/english" base="/site/en"', ['Home /site/en']],
    ['url="/app.html#/a/b-c?x=1" routing="hash"', ['Home #/', 'A #/a', 'B c #/a/b-c']],
    ['url="/#//other.test" routing="hash"', ['Home #/', 'Other.test #/other.test']],
    ['url="/.//other.test/a"', ['Home /', 'Other.test /other.test', 'A /other.test/a']],
  ]) {
    it(attributes, async () =>
      expect(links((await mount(`<bc-trail auto ${attributes}></bc-trail>`)).crumbs)).to.eql(
        expected,
      ),
    );
  }

  it('follows the hash', async () => {
    const trail = await mount('<bc-trail auto routing="hash" match="exact"></bc-trail>');
    location.hash = '/a/b';
    await waitUntil(() => currentOf(trail.crumbs) === 'B');
    expect(shown(trail)).to.eql(['Home', 'A', 'B']);
  });

  it('gives way to markup with the same address, and comes before the stack', async () => {
    const trail = await mount(
      '<bc-trail auto url="/a"><bc-crumb href="/">Start</bc-crumb></bc-trail>',
    );
    trail.add('Edit');
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['Start', 'A', 'Edit']);
  });

  it('shows any path as text, with links that stay on the site', async () => {
    const trail = await mount('<bc-trail auto link-current overflow="wrap"></bc-trail>');
    const piece = fc.oneof(
      fc.constantFrom('/', '\\', '%', '%3Cb%3E', '<b>', '..', '#', '?', ':', '-', '%20'),
      fc.string({ unit: 'grapheme', maxLength: 2 }),
    );
    const run = async (pieces, routing) => {
      Object.assign(trail, {
        routing,
        url: `${location.origin}/${routing === 'hash' ? '#' : ''}${pieces.join('')}`,
      });
      await trail.updateComplete;
      expect(shown(trail)).to.eql(labels(trail.crumbs).map((label) => label.trim()));
      expect(trail.shadowRoot.querySelectorAll('slot *')).to.have.length(0);
      expect(parts(trail, 'link').map(({ origin }) => origin)).to.eql(
        trail.crumbs.map(() => location.origin),
      );
    };
    await fc.assert(fc.asyncProperty(fc.array(piece), fc.constantFrom('path', 'hash'), run), {
      seed: SEED,
      numRuns: 400,
    });
  });

  it('reads a sitemap of a site below the root of its host, with or without base', async () => {
    const json = JSON.stringify({
      $base: '/repo/',
      root: { label: 'Home', href: '/' },
      a: { label: 'A', href: '/a.html' },
    });
    for (const base of ['', 'base="/repo/"']) {
      const trail = await mount(
        `<bc-trail url="/repo/a.html" ${base}><script type="application/json">${json}</script></bc-trail>`,
      );
      expect(trail.crumbs.map(({ href }) => href)).to.eql(['/repo/', '/repo/a.html']);
    }
  });

  it('reports once a mistake that thousands of entries share', async () => {
    const entries = Array.from({ length: 10_000 }, (_, i) => [
      i,
      { label: 'A', href: `/${i}`, title: 'A' },
    ]);
    await mount(
      `<bc-trail url="/7"><script type="application/json">${JSON.stringify(Object.fromEntries(entries))}</script></bc-trail>`,
    );
    expect(errors.splice(0))
      .to.have.length(1)
      .and.match(/"title".*9999 more mistakes/);
  });
});

describe('sitemap', () => {
  it('wins over guesses, which fill its gaps', async () => {
    const trail = await mount('<bc-trail auto url="/docs/guide/api/more"></bc-trail>');
    trail.sitemap = defineSitemap({
      docs: { path: '/docs', label: 'Manual' },
      api: { path: '/docs/guide/api', label: 'API' },
    });
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['Home', 'Manual', 'Guide', 'API', 'More']);
    trail.auto = false;
    trail.url = '/docs/guide/api';
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['Manual', 'API']);
  });

  it('loads an unchanged ancestor once, and drops late answers', async () => {
    const trail = await mount('<bc-trail url="/p/1?tab=a"></bc-trail>');
    const loads = [];
    const entry = (path, name) => ({
      path,
      placeholder: name,
      load: ({ params, signal }) => (
        loads.push({ ...deferred(), id: name + params[name], signal }),
        loads.at(-1).promise
      ),
      crumb: (label) => ({ label }),
    });
    trail.sitemap = defineSitemap({ project: entry('/p/:p', 'p'), task: entry('/p/:p/t/:t', 't') });
    const after = async (change) => (change(), await settled(), shown(trail));
    expect(await after(() => {})).to.eql(['p']);
    expect(await after(() => loads[0].resolve('Project'))).to.eql(['Project']);
    expect(await after(() => (trail.url = '/p/1/t/1'))).to.eql(['Project', 't']);
    expect(await after(() => (trail.url = '/p/1/t/2'))).to.eql(['Project', 't']);
    expect(await after(() => loads[1].resolve('Late'))).to.eql(['Project', 't']);
    expect(await after(() => loads[2].resolve('Task'))).to.eql(['Project', 'Task']);
    expect(await after(() => (trail.url = '/p/2/t/2'))).to.eql(['p', 't']);
    expect(await after(() => loads[3].reject(new Error('down')))).to.eql(['p', 't']);
    expect(loads.map(({ id }) => id)).to.eql(['p1', 't1', 't2', 't2', 'p2']);
    expect([loads[1].signal.aborted, errors.splice(0)]).to.eql([true, ['down']]);
  });

  it("reports a broken parent, and gives the route's parameters to added crumbs", async () => {
    const trail = await mount('<bc-trail url="/a/7"></bc-trail>');
    trail.sitemap = defineSitemap({ a: { path: '/a/:id', label: 'A', parent: 'gone' } });
    trail.add(({ params }) => params.id);
    await settled();
    expect(shown(trail)).to.eql(['A', '7']);
    expect(errors.splice(0).join()).to.include('"a" > "gone"');
  });
});

describe('sitemap in JSON', () => {
  const JSON_TEXT =
    '{ "root": { "label": "Küche", "href": "/" }, "pot": { "path": "/pots/:id", "label": "Pot {id}" } }';
  const fileOf = (content) => URL.createObjectURL(new Blob([content]));
  const utf16 = (text, littleEndian) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    [...text].forEach((letter, i) => view.setUint16(i * 2, letter.charCodeAt(0), littleEndian));
    return view;
  };
  const mountFile = async (src) => {
    const trail = await mount(`<bc-trail url="/pots/7" src="${src}">${crumbsOf('Own')}</bc-trail>`);
    await waitUntil(() => trail.crumbs.length > 1 || errors.length, src, { timeout: 10_000 });
    return trail;
  };

  it('comes from a script child, and follows its edits', async () => {
    const trail = await mount(
      `<bc-trail url="/pots/7"><script type="application/json">${JSON_TEXT}</script></bc-trail>`,
    );
    expect(shown(trail)).to.eql(['Küche', 'Pot 7']);
    trail.firstChild.text = JSON_TEXT.replace('{', '{ "$version": 1, "$autoroot": false,');
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['Pot 7']);
  });

  it('reads a BOM and UTF-16 as it does UTF-8', async () => {
    const marked = `\ufeff${JSON_TEXT}`;
    for (const content of [
      JSON_TEXT,
      marked,
      ...[JSON_TEXT, marked].flatMap((text) => [utf16(text, true), utf16(text, false)]),
    ]) {
      expect(labels((await mountFile(fileOf(content))).crumbs)).to.eql(['Own', 'Küche', 'Pot 7']);
    }
  });

  it('fetches a file once for all trails', async () => {
    const src = fileOf(JSON_TEXT);
    await mountFile(src);
    URL.revokeObjectURL(src);
    expect((await mountFile(src)).crumbs).to.have.length(3);
  });

  it('names the file and the cause of a failure, and keeps the other crumbs', async () => {
    for (const [src, cause] of [
      ['/missing.json', /404/],
      [fileOf('<!doctype html>'), /HTML/],
      [fileOf('{ "a": }'), /JSON/],
      [fileOf('{ "a": { "title": "A" } }'), /entry "a".*field "title"/],
      [fileOf('{ "$version": 2 }'), /\$version 2/],
      [fileOf(Uint8Array.from(JSON_TEXT, (letter) => letter.charCodeAt(0))), /UTF-8/],
      [fileOf(' '.repeat(20e6)), /5000000 bytes/],
    ]) {
      expect(shown(await mountFile(src))).to.eql(['Own']);
      expect(errors.splice(0).join()).to.include(src).and.match(cause);
    }
  });
});

describe('languages', () => {
  it('follows the nearest lang across shadow roots', async () => {
    configure({ messages: locales });
    const box = (await mount('<bc-trail></bc-trail>')).parentNode;
    const root = box.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    root.innerHTML = '<p><bc-trail auto max-items="1"></bc-trail></p>';
    const trail = root.querySelector('bc-trail');
    go('/a');
    const texts = async () => (
      await settled(),
      [
        trail.crumbs[0].label,
        ...[trail, part(trail, 'overflow-button')].map((one) => one.getAttribute('aria-label')),
      ]
    );
    box.lang = 'de-AT';
    expect(await texts()).to.eql(['Startseite', 'Navigationspfad', 'Mehr']);
    root.firstChild.lang = 'ja';
    expect(await texts()).to.eql(['ホーム', 'パンくずリスト', 'その他']);
    root.firstChild.lang = 'tlh';
    expect(await texts()).to.eql(['Home', 'Breadcrumb', 'More pages']);
  });

  it("shows a translation in place of a crumb's content, which stays as written", async () => {
    const trail = await mount(
      '<bc-trail lang="fr"><bc-crumb i18n="cart">Cart</bc-crumb></bc-trail>',
    );
    configure({ messages: { fr: { cart: 'Panier' } } });
    await trail.updateComplete;
    expect([
      shown(trail),
      trail.textContent,
      part(trail, 'current').getAttribute('aria-current'),
    ]).to.eql([['Panier'], 'Cart', 'page']);
    trail.lang = 'en';
    await trail.updateComplete;
    expect([shown(trail), trail.firstChild.getAttribute('aria-current')]).to.eql([
      ['Cart'],
      'page',
    ]);
  });
});

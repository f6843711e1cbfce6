import { expect, waitUntil } from '@open-wc/testing';
import { configure, defineSitemap } from 'bc-trail';
import 'bc-trail/json-sitemap';
import { locales } from 'bc-trail/locales';
import { renderTrail, trustedHtml } from 'bc-trail/server';
import fc from 'fast-check';
import {
  crumbsOf,
  currentOf,
  errors,
  ICON,
  isVisible,
  labels,
  links,
  mount,
  part,
  parts,
  SEED,
  settled,
  shown,
} from '../elements/support.js';

const withJson = (text, url = '/a') =>
  mount(`<bc-trail url="${url}"><script type="application/json">${text}</script></bc-trail>`);

describe('nothing is misread in silence', () => {
  it("reports another router's pattern, and a link under another name", async () => {
    const trail = await mount(
      '<bc-trail url="/p/1"><bc-crumb only="/p/[id]">A</bc-crumb></bc-trail>',
    );
    trail.add({ label: 'B', url: '/b', colour: 'red' });
    await settled();
    expect(errors.splice(0)).to.eql([
      'bc-trail: Crumb 1 ("A") has only "/p/[id]", in another router\'s spelling. Write "/p/:id".',
      'bc-trail: Crumb 2 ("B") has url "/b", which makes no link. Call it href.',
    ]);
  });

  it('reads "false" as false, for every flag', async () => {
    const flags = [
      'auto',
      'reverse',
      'capitalize',
      'link-current',
      'hide-current',
      'hide-single',
      'structured-data',
    ];
    const trail = await mount(`<bc-trail ${flags.map((name) => `${name}=" False"`).join(' ')}>
      <bc-crumb href="/" current="false">a</bc-crumb><bc-crumb href="/b">b</bc-crumb></bc-trail>`);
    expect([shown(trail), currentOf(trail.crumbs), parts(trail, 'link').length]).to.eql([
      ['a', 'b'],
      'b',
      1,
    ]);
    expect([trail.firstElementChild.current, trail.hideSingle, trail.structuredData]).to.eql([
      false,
      false,
      false,
    ]);
  });

  it('reads items as JSON, from the attribute or the property', async () => {
    const trail = await mount(
      `<bc-trail items='[{ "label": "<b>", "href": "/" }, { "href": "/x" }, { "label": "B" }]'></bc-trail>`,
    );
    expect(shown(trail)).to.eql(['<b>', 'B']);
    expect(errors.splice(0).join()).to.include('Crumb 2 of items (href "/x") has no label');
    trail.items = '[{ "label": "C" }]';
    await settled();
    expect(shown(trail)).to.eql(['C']);
    trail.removeAttribute('items');
    await settled();
    expect(shown(trail)).to.eql([]);
  });

  for (const [items, cause] of [
    ['[object Object]', 'an object turned into text'],
    ["[{'label': 'A'}]", "quotation mark '"],
    ['{&quot;label&quot;: 1}', 'an array of crumbs'],
    ['null', 'items null'],
  ]) {
    it(`reports items="${items}"`, async () => {
      await mount(`<bc-trail items="${items}"></bc-trail>`);
      expect(errors.splice(0).join()).to.include('items').and.include(cause);
    });
  }

  it('agrees with the server on which content is linked', async () => {
    for (const [html, linked] of [
      ['<a id="x">A</a>', true],
      ['<abbr>A</abbr>', true],
      ['<button>A</button>', false],
      ['<details><summary>A</summary>x</details>', false],
    ]) {
      const trail = await mount(
        `<bc-trail link-current><bc-crumb href="/a">${html}</bc-crumb></bc-trail>`,
      );
      const server = await mount(
        `<bc-trail></bc-trail>${renderTrail([{ label: trustedHtml(html), href: '/a' }], { preset: 'ol', linkCurrent: true })}`,
      );
      const link = server.nextSibling.querySelector('a[href]');
      expect([parts(trail, 'link').length, link?.textContent], html).to.eql(
        linked ? [1, 'A'] : [0, undefined],
      );
    }
  });

  it('reports an infer that throws, and shows the rest', async () => {
    const trail = await mount('<bc-trail url="/a"></bc-trail>');
    const infer = () => {
      throw new Error('no type');
    };
    trail.sitemap = defineSitemap(
      { root: { label: 'Home' }, a: { path: '/a', label: 'A', parent: {} } },
      { infer },
    );
    await settled();
    expect([shown(trail), errors.splice(0)]).to.eql([['Home', 'A'], ['no type']]);
  });
});

describe('a sitemap in JSON', () => {
  it('ignores $schema, and loses only a bad entry', async () => {
    const entries = Array.from({ length: 500 }, (_, i) => [
      `e${i}`,
      { href: `/${i}`, label: i === 7 ? ' ' : '{constructor}' },
    ]);
    const trail = await withJson(
      JSON.stringify({ $schema: './schema.json', ...Object.fromEntries(entries) }),
      '/8',
    );
    expect(shown(trail)).to.eql(['{constructor}']);
    expect(errors.splice(0))
      .to.have.length(1)
      .and.match(/entry "e7".*no label/);
  });

  for (const [text, cause] of [
    [' ', 'it is empty'],
    ['// Pages\n{}', 'line 1 has a comment'],
    ['{\n"a": { "label": "http://a", },\n}', 'line 2 has a comma after the last item'],
    ['<?xml version="1.0"?><urlset/>', 'sitemap.xml'],
    ['[]', 'a list'],
  ]) {
    it(`says that ${cause}`, async () => {
      await withJson(text);
      expect(errors.splice(0).join()).to.include(cause);
    });
  }

  it('is fetched again by refresh() after a failure', async () => {
    const realFetch = window.fetch;
    const answers = [
      new Response('', { status: 503 }),
      new Response('{ "a": { "href": "/a", "label": "A" } }'),
    ];
    window.fetch = async () => answers.shift();
    try {
      const trail = await mount('<bc-trail url="/a" src="/flaky.json"></bc-trail>');
      await waitUntil(() => errors.length);
      expect(errors.splice(0)).to.eql([
        'bc-trail: Could not load the sitemap /flaky.json. The server answered 503.',
      ]);
      trail.refresh();
      await waitUntil(() => shown(trail).join() === 'A');
    } finally {
      window.fetch = realFetch;
    }
  });

  it('gives a trail or a report that names the place, whatever the text', async () => {
    const field = fc.constantFrom(
      'label',
      'path',
      'parent',
      'href',
      'key',
      'only',
      'except',
      'i18n',
      'current',
      'match',
      'attributes',
      'data',
      'title',
      '__proto__',
    );
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.constantFrom('/a', 'a', 'b', 'root', '/a/*', { query: { a: {} } }, { toString: 1 }, [
        'b',
        1,
      ]),
    );
    const crumb = fc
      .array(fc.tuple(field, value), { maxLength: 3 })
      .map((fields) => Object.fromEntries([['label', 'L'], ['href', '/a'], ...fields]));
    const file = fc.dictionary(
      fc.constantFrom('a', 'b', 'a', 'b', 'root', '$version', '$autoroot'),
      fc.oneof({ arbitrary: crumb, weight: 4 }, fc.array(crumb, { maxLength: 2 }), value),
    );
    const whole = fc.oneof({ arbitrary: file.map(JSON.stringify), weight: 5 }, fc.json());
    const cut = fc.tuple(whole, fc.nat(40)).map(([text, end]) => text.slice(0, end));
    const trail = await withJson('{}');
    trail.add('End');
    const outcomes = { trail: 0, report: 0 };
    const run = async (text) => {
      trail.firstChild.text = text;
      trail.refresh();
      await trail.updateComplete;
      await 0;
      const reports = errors.splice(0);
      for (const report of reports)
        expect(report).to.match(
          /^bc-trail: (Could not .* the sitemap in <script>|Sitemap entry "|The sitemap .*"|Crumb \d)/,
        );
      expect(labels(trail.crumbs).at(-1)).to.equal('End');
      if (trail.crumbs.length > 1) outcomes.trail++;
      if (reports.length) outcomes.report++;
    };
    await fc.assert(fc.asyncProperty(fc.oneof({ arbitrary: whole, weight: 5 }, cut), run), {
      seed: SEED,
      numRuns: 1500,
    });
    expect(Math.min(outcomes.trail, outcomes.report)).to.be.above(100);
  });
});

describe('languages', () => {
  it('has Traditional Chinese for zh-TW, and takes pt_BR for pt-BR', async () => {
    configure({ messages: { ...locales, pt_BR: { bc: { home: 'Começo' } } } });
    const trail = await mount(
      ['zh-TW', 'zh-CN', 'pt-BR']
        .map((lang) => `<bc-trail auto url="/" lang="${lang}"></bc-trail>`)
        .join(''),
    );
    expect([...trail.parentNode.children].flatMap(shown)).to.eql(['首頁', '首页', 'Começo']);
  });

  it("keeps a translated crumb's icon and link, and leaves the author's nodes alone", async () => {
    configure({ messages: { de: { home: 'Start' } } });
    const own = `<a href="/">${ICON}Home</a>`;
    const trail = await mount(
      `<bc-trail lang="de"><bc-crumb i18n="home">${own}</bc-crumb><bc-crumb i18n="home" href="/b">${ICON}</bc-crumb>${crumbsOf('C')}</bc-trail>`,
    );
    const [first, second] = parts(trail, 'link');
    expect([shown(trail)[0], links(trail.crumbs)[0], isVisible(first.querySelector('svg'))]).to.eql(
      ['Start', 'Start /', true],
    );
    expect([second.getAttribute('aria-label'), isVisible(trail.children[1].firstChild)]).to.eql([
      'Start',
      true,
    ]);
    expect(trail.querySelector('a').textContent).to.equal('Home');
    trail.lang = 'en';
    await settled();
    expect([isVisible(trail.querySelector('svg')), part(trail, 'link').pathname]).to.eql([
      true,
      '/b',
    ]);
  });
});

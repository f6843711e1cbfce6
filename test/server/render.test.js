import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  configure,
  CrumbStack,
  presets,
  renderTrail,
  renderTrails,
  resolveTrail,
  trustedHtml,
} from 'bc-trail/server';
import { elementsOf } from '../support/html.js';

const url = 'https://site.test/saw';
const crumbs = [
  { label: 'Home', href: '/' },
  { label: 'Saw', href: '/saw' },
];
const nav = (html, attributes = '') => `<nav aria-label="Breadcrumb"${attributes}>${html}</nav>`;
const HOME = '<a href="/">Home</a>';
const plainList = (tag) =>
  nav(
    `<${tag} role="list" class="breadcrumbs"><li>${HOME}</li> <li class="current" aria-current="page"><span>Saw</span></li></${tag}>`,
  );
const BOOTSTRAP = nav(
  `<ol role="list" class="breadcrumb"><li class="breadcrumb-item">${HOME}</li> <li class="breadcrumb-item active" aria-current="page">Saw</li></ol>`,
);

const EXPECTED = {
  element: `<bc-trail role="navigation" aria-label="Breadcrumb" data-bc-label="Breadcrumb"><bc-crumb>${HOME}</bc-crumb><bc-crumb href="/saw" aria-current="page">Saw</bc-crumb></bc-trail>`,
  inline: nav(
    `<span class="breadcrumbs">${HOME} <span class="separator" aria-hidden="true">›</span> <span aria-current="page" class="current">Saw</span></span>`,
  ),
  ol: plainList('ol'),
  ul: plainList('ul'),
  bootstrap3: nav(
    `<ol role="list" class="breadcrumb"><li>${HOME}</li> <li class="active" aria-current="page">Saw</li></ol>`,
  ),
  bootstrap4: BOOTSTRAP,
  bootstrap5: BOOTSTRAP,
  foundation: nav(
    `<ul role="list" class="breadcrumbs"><li>${HOME}</li> <li class="current" aria-current="page">Saw</li></ul>`,
  ),
  bulma: nav(
    `<ul role="list"><li>${HOME}</li> <li class="is-active" aria-current="page"><a class="has-text-current">Saw</a></li></ul>`,
    ' class="breadcrumb"',
  ),
};

test('the built-in presets are the documented ones', () =>
  assert.deepEqual(Object.keys(presets), Object.keys(EXPECTED)));

for (const preset of Object.keys(EXPECTED)) {
  test(`preset ${preset}`, () => assert.equal(renderTrail(crumbs, { preset }), EXPECTED[preset]));
}

const textOf = (html) => elementsOf(html)[0].text;

test('it takes inits, a stack or resolved crumbs, and is empty without crumbs', async () => {
  assert.equal(renderTrail(new CrumbStack(crumbs)), EXPECTED.element);
  assert.equal(renderTrail(await resolveTrail(crumbs)), EXPECTED.element);
  assert.equal(renderTrail([]), '');
  assert.equal(renderTrail(crumbs.slice(1), { hideSingle: true }), '');
});

test('resolved crumbs keep their attributes, language and match', async () => {
  configure({ messages: { de: { bc: { label: 'Pfad' } } } });
  const inits = [
    { label: 'Tools', href: '/tools', attributes: { title: 'All' } },
    { label: 'Other', href: '/o' },
  ];
  const resolved = await resolveTrail(inits, {
    url: '/tools/saw',
    match: 'inclusive',
    locale: 'de',
  });
  const html = renderTrail(resolved, { preset: 'ol' });
  assert.match(html, /aria-label="Pfad".*<a href="\/tools" title="All" aria-current="page">/);
  assert.match(renderTrail(resolved, { match: 'exact', url: '/o' }), /href="\/o" aria-current/);
});

test('functions run at once, but a promise asks for resolveTrail', () => {
  assert.equal(
    textOf(renderTrail([{ label: ({ user }) => user }], { context: { user: 'admin' } })),
    'admin',
  );
  assert.throws(() => renderTrail([{ label: async () => 'A' }]), /resolveTrail/);
});

test("the element's options apply to plain HTML", () => {
  const inline = (options) => renderTrail(crumbs, { preset: 'inline', ...options });
  assert.equal(textOf(inline({ reverse: true })), 'Saw ‹ Home');
  assert.equal(
    textOf(inline({ separator: '<', pretext: 'At:', posttext: '.' })),
    'At: Home < Saw .',
  );
  assert.match(inline({ maxLength: 3 }), /aria-label="Home" title="Home">Ho…</);
  assert.match(
    inline({ linkCurrent: true, currentType: 'step' }),
    /<a href="\/saw" aria-current="step"/,
  );
  assert.equal(renderTrail(crumbs, { preset: 'ol', list: 'ul' }), EXPECTED.ul);
});

test('the element preset passes options on as attributes', () => {
  const [{ attributes }] = elementsOf(
    renderTrail(crumbs, { separator: '', maxItems: 3, reverse: true, id: 't', match: 'none' }),
  );
  assert.deepEqual(attributes, {
    id: 't',
    role: 'navigation',
    'aria-label': 'Breadcrumb',
    'data-bc-label': 'Breadcrumb',
    match: 'none',
    separator: '',
    reverse: '',
    'max-items': '3',
  });
});

test('tags, classes, attributes, id and indent can all be set', () => {
  const html = renderTrail(crumbs, {
    preset: { ...presets.ol, link: { class: 'a' } },
    id: 'trail',
    indent: 2,
    container: { tag: 'div', class: null, attributes: { 'data-n': 2 } },
    item: { tag: 'p', class: 'i' },
    current: { tag: 'b', class: 'here' },
    pretext: { text: 'At', tag: 'em', class: 'pre' },
  });
  assert.deepEqual(
    html.split('\n').map((line) => line.trimEnd()),
    [
      '<nav id="trail" aria-label="Breadcrumb">',
      '  <em class="pre">At</em>',
      '  <div data-n="2">',
      '    <p class="i"><a href="/" class="a">Home</a></p>',
      '    <p class="i here" aria-current="page"><b>Saw</b></p>',
      '  </div>',
      '</nav>',
    ],
  );
});

test('trustedHtml is markup, its values are text, and its label is plain', async () => {
  const label = trustedHtml`<i title="a>b"></i>${'<R&D>'}`;
  assert.equal((await resolveTrail([{ label }]))[0].label, '<R&D>');
  assert.match(renderTrail([{ label }]), /<i title="a>b"><\/i>&lt;R&amp;D&gt;/);
  assert.doesNotMatch(renderTrail([{ label: { textContent: '<b>' } }]), /<b>/);
});

test('renderCrumb gives content, an own link or a whole item', () => {
  const first = (make) =>
    /<li.*?<\/li>/.exec(renderTrail(crumbs, { preset: 'ol', renderCrumb: make }))[0];
  assert.equal(
    first(({ label }, i) => `<${i}>${label}`),
    '<li><a href="/">&lt;0&gt;Home</a></li>',
  );
  assert.equal(
    first(({ href }) => trustedHtml`<a href="${href}">x</a>`),
    '<li><a href="/">x</a></li>',
  );
  assert.equal(
    first(({ label }) => trustedHtml`<li id="own">${label}</li>`),
    '<li id="own">Home</li>',
  );
  assert.equal(
    first(() => undefined),
    `<li>${HOME}</li>`,
  );
});

test('renderTrails separates trails and tells their landmarks apart', () => {
  const elements = elementsOf(
    renderTrails([crumbs, [], crumbs], {
      preset: 'ol',
      id: 't',
      listSeparator: trustedHtml('<hr>'),
    }),
  );
  const top = elements.filter(({ tag }) => tag === 'nav' || tag === 'hr');
  assert.deepEqual(
    top.map(({ attributes }) => attributes),
    [{ id: 't-1', 'aria-label': 'Breadcrumb 1' }, {}, { id: 't-2', 'aria-label': 'Breadcrumb 2' }],
  );
});

test('wrong options throw and list the valid ones', () => {
  for (const [options, message] of [
    [{ preset: 'bootstrap' }, /"bootstrap". Write one of element, inline.*bulma/],
    [{ preset: '__proto__' }, /one of element/],
    [{ seperator: '/' }, /"seperator". Write one of .*separator/],
    [{ preset: { items: {} } }, /"items". Write one of .*item/],
    [{ list: 'dl' }, /ol, ul, inline/],
    [{ structuredData: 'xml', url }, /json-ld, microdata, rdfa/],
    [{ structuredData: 'rdfa' }, /absolute address as url/],
    [{ item: { tag: 'li onclick=x' } }, /item option has tag/],
    [{ item: { tag: 'SCRIPT' } }, /item option has tag/],
    [{ link: { attributes: { 'a=b': 1 } } }, /attributes/],
    [{ container: { attributes: { onload: 'x' } } }, /attributes/],
    [{ indent: '<b>' }, /indent/],
  ]) {
    assert.throws(() => renderTrail(crumbs, options), { name: 'TypeError', message });
  }
});

test('a plain tag in the place of either element gives plain markup throughout', () => {
  const tagsOf = (options) =>
    elementsOf(renderTrail(crumbs, options))
      .map(({ tag }) => tag)
      .join(' ');
  assert.equal(renderTrail(crumbs, { item: { tag: 'li' } }), EXPECTED.ol);
  assert.equal(renderTrail(crumbs, { container: { tag: 'ul' } }), EXPECTED.ul);
  assert.equal(tagsOf({ item: { tag: 'p' } }), 'nav div p a span p span');
  assert.equal(tagsOf({ container: { tag: 'p' } }), 'nav p a span span');
  assert.equal(
    tagsOf({ container: { tag: 'my-trail' }, item: { tag: 'my-crumb' } }),
    'my-trail my-crumb a my-crumb',
  );
});

test("trustedHtml's plain text is what a reader gets", () => {
  for (const [html, text] of Object.entries({
    'Caf&eacute; &#x26; &copy 1 < 2': 'Café & © 1 < 2',
    '<span ARIA-HIDDEN=true><b>home</b></span> Home': 'Home',
    '<svg><title>House</title><path d="M0 0"/></svg>A<br>B<!-- <b>c</b> --><style>p > a {}</style>':
      'A B',
    "<img src=x alt='R&amp;D'>": 'R&D',
    '<svg><title>House</title></svg>': 'House',
    '<span role="img" aria-label="Star">*</span><i hidden>a</i><i style="display: none">b</i>':
      'Star',
    '<a href="/">Saws</a> (3)<button aria-haspopup>v</button><div>Axes</div>': 'Saws (3)',
    '<details><summary>Saws</summary>Axes</details>': 'Saws',
    'Saws<div style="position: absolute">a</div><p class="x dropdown-menu">b</p>': 'Saws',
    '<span style="position: absolute">Home</span>': 'Home',
    'Saws<p popover>a</p><ul><li>b</li></ul><p role="menu">c</p></i>!': 'Saws!',
  }))
    assert.equal(trustedHtml(html).textContent, text, html);
  assert.equal(trustedHtml('<i></i>', 'Given').textContent, 'Given');
});

test('a link wraps no control, and no anchor', () => {
  const first = (html) =>
    /<li>(.*?)<\/li>/.exec(
      renderTrail([{ label: trustedHtml(html), href: '/' }, crumbs[1]], { preset: 'ol' }),
    )[1];
  assert.equal(
    first('<a id="x">A</a><abbr>B</abbr>'),
    '<a href="/"><span id="x">A</span><abbr>B</abbr></a>',
  );
  for (const html of [
    '<button>A</button>',
    'A<input>',
    '<b role="link">A</b>',
    '<details>A</details>',
  ])
    assert.equal(first(html), html);
});

test('hideCurrent shows only the ancestors, and JSON-LD keeps the current crumb', () => {
  const html = renderTrail(crumbs, {
    preset: 'inline',
    hideCurrent: true,
    structuredData: true,
    url,
  });
  assert.match(html, /<span class="breadcrumbs"><a href="\/">Home<\/a><\/span><script.*"Saw"/);
  assert.equal(renderTrail(crumbs.slice(1), { preset: 'ol', hideCurrent: true }), '');
  assert.equal(
    renderTrail(crumbs, { hideCurrent: true }),
    EXPECTED.element.replace('>', ' hide-current="">'),
  );
});

test('the bulma preset leaves a linked current crumb clickable', () => {
  assert.match(
    renderTrail(crumbs, { preset: 'bulma', linkCurrent: true }),
    /<li><a href="\/saw" aria-current="page">/,
  );
});

test('the element preset puts markup in slots, and names a crumb that does not spell its label', () => {
  const b = trustedHtml('<b>x</b>');
  const html = renderTrail([{ label: 'Garden', key: 'k', current: true }, { label: b }], {
    pretext: b,
    posttext: 'End',
    separator: b,
    maxLength: 3,
  });
  assert.equal(
    html,
    '<bc-trail role="navigation" aria-label="Breadcrumb" data-bc-label="Breadcrumb" posttext="End">' +
      '<span slot="pretext"><b>x</b></span>' +
      '<bc-crumb key="k" current="" label="Garden" aria-current="page"><span role="img" aria-label="Garden" title="Garden">Ga…</span></bc-crumb>' +
      '<bc-crumb label="x"><b>x</b></bc-crumb><span slot="separator"><b>x</b></span></bc-trail>',
  );
});

import { expect } from '@open-wc/testing';
import { configure } from 'bc-trail';
import { BOOTSTRAP, NO_TRAILS, OWN_TRAILS } from '../support/own-trails.js';
import {
  click,
  clickAt,
  currentOf,
  errors,
  focused,
  go,
  isVisible,
  itWithFeatures,
  labels,
  mount,
  openFrame,
  part,
  parts,
  record,
  SCRIPT_PATH,
  settled,
  shown,
  spills,
  textOf,
} from './support.js';

const wrap = (html, attributes = '', style = '') =>
  mount(`<div style="${style}"><bc-trail ${attributes}>${html}</bc-trail></div>`);
const ownLinks = (trail) => [...trail.querySelectorAll('a')].filter(isVisible);
const LONG_TRAIL = ['Home', 'Garden', 'Advice', 'Fruit trees', 'Apples']
  .map((name) => `<a href="/${name}">${name}</a> » `)
  .join('')
  .concat('Pruning in winter');

async function resize(trail, width) {
  trail.parentNode.style.width = `${width}px`;
  await settled();
}

describe("a page's own trail", () => {
  for (const { name, html, crumbs } of OWN_TRAILS)
    it(`is read, and stays as it is: ${name}`, async () => {
      const trail = await wrap(html, '', 'white-space:nowrap');
      const plain = Object.assign(document.createElement('div'), { innerHTML: html });
      expect(trail.crumbs.map(({ label, href }) => `${label} ${href ?? ''}`.trim())).to.eql(crumbs);
      expect([currentOf(trail.crumbs), trail.innerHTML]).to.eql([
        crumbs.length > 2 ? crumbs.at(-1) : undefined,
        plain.innerHTML,
      ]);
    });

  for (const html of NO_TRAILS)
    it(`stays visible, with one sentence, if it cannot be read: ${html.slice(0, 12)}`, async () => {
      const trail = await wrap(html, '', 'width:60px');
      expect([trail.crumbs, ownLinks(trail).length > 1, trail.role]).to.eql([[], true, null]);
      expect(errors.splice(0))
        .to.have.length(1)
        .and.match(/cannot read .* as a trail/);
    });

  for (const [dir, style] of [
    ['ltr', ''],
    ['rtl', ''],
    ['ltr', 'white-space:nowrap'],
    ['rtl', 'display:flex;white-space:nowrap'],
  ])
    it(`collapses and comes back, with one set of links: ${dir} ${style}`, async () => {
      const trail = await wrap(LONG_TRAIL, `dir="${dir}"`, `width:700px;${style}`);
      const seen = [];
      for (const width of [700, 260, 700, 260]) {
        await resize(trail, width);
        seen.push([
          ownLinks(trail).length,
          shown(trail).includes('…'),
          spills(trail, trail.parentNode),
        ]);
      }
      expect(seen).to.eql([
        [5, false, false],
        [0, true, false],
        [5, false, false],
        [0, true, false],
      ]);
      expect(textOf(part(trail, 'separator'))).to.equal('»');
      await expect(trail).to.be.accessible();
    });

  it('follows changes to its markup, also while it is collapsed', async () => {
    const trail = await wrap(LONG_TRAIL, '', 'width:260px');
    const changes = record(trail, 'bc-change');
    trail.innerHTML = '<a href="/">Home</a> » Saw';
    await settled();
    expect([
      labels(changes[0].crumbs),
      trail.parent.label,
      ownLinks(trail).length,
      shown(trail),
    ]).to.eql([['Home', 'Saw'], 'Home', 1, []]);
    trail.lastChild.data = ` » ${'Very long '.repeat(9)}`;
    await settled();
    expect([ownLinks(trail).length, shown(trail).length]).to.eql([0, 2]);
  });

  it('keeps the focus with its crumb through both changes', async () => {
    const trail = await wrap(LONG_TRAIL, '', 'width:700px');
    const parent = ownLinks(trail).at(-1);
    parent.focus();
    await resize(trail, 300);
    expect([textOf(focused(trail)), focused(trail) === parent]).to.eql(['Apples', false]);
    await resize(trail, 700);
    expect(focused(trail) === parent).to.equal(true);
  });

  it('has one landmark at any time', async () => {
    const landmarks = (trail) =>
      [...trail.parentNode.parentNode.querySelectorAll('nav, [role=navigation]')]
        .filter(isVisible)
        .map((one) => one.getAttribute('aria-label'));
    const inner = await wrap(`<nav aria-label="Path">${LONG_TRAIL}</nav>`);
    const outer = await mount(`<nav aria-label="Path"><bc-trail>${LONG_TRAIL}</bc-trail></nav>`);
    const bare = await wrap(LONG_TRAIL);
    for (const width of [700, 260, 700]) {
      for (const trail of [inner, outer, bare]) await resize(trail, width);
      const names = [inner, outer, bare]
        .map(landmarks)
        .map((all) => all.map((name) => name.replace(/ \d/, '')));
      expect(names).to.eql([['Path'], ['Path'], ['Breadcrumb']]);
    }
  });

  it("passes a click in the row, and in its menu, to the page's own link, once", async () => {
    const trail = await wrap(LONG_TRAIL, 'max-items="3"');
    const clicked = [];
    trail.parentNode.addEventListener(
      'click',
      (event) => event.target.href && (clicked.push(event.target), event.preventDefault()),
    );
    await clickAt(part(trail, 'link'));
    await clickAt(part(trail, 'overflow-button'));
    await clickAt(parts(trail, 'link')[1]);
    expect(clicked).to.eql([...trail.querySelectorAll('a')].slice(0, 2));
    expect(part(trail, 'overflow-menu').matches(':popover-open')).to.equal(false);
  });

  it('has its links go through navigate', async () => {
    const paths = [];
    configure({ navigate: (path) => paths.push(path) });
    const trail = await wrap(LONG_TRAIL);
    click(ownLinks(trail)[1]);
    expect(paths).to.eql(['/Garden']);
  });

  it('has a last link as its current crumb if that leads to the page', async () => {
    go('/tools');
    expect(currentOf((await wrap(OWN_TRAILS[1].html)).crumbs)).to.equal('Tools');
  });

  it('is only a fallback beside another source', async () => {
    const trail = await wrap(BOOTSTRAP, `items='[{ "label": "Own" }]'`);
    expect([shown(trail), ownLinks(trail)]).to.eql([['Own'], []]);
  });

  itWithFeatures(
    'gives the title and the JSON-LD, and the row for an option that asks for it',
    async () => {
      const trail = await wrap(LONG_TRAIL, 'structured-data page-title');
      const { itemListElement } = JSON.parse(document.querySelector('[data-bc-trail]').text);
      expect([document.title, itemListElement.length, shown(trail)]).to.eql([
        'Pruning in winter',
        6,
        [],
      ]);
      trail.hideCurrent = true;
      await settled();
      expect([shown(trail).at(-1), ownLinks(trail)]).to.eql(['Apples', []]);
    },
  );

  for (const [name, around] of Object.entries({
    'a block': '$',
    'a sentence': '<p>At $, today</p>',
    'a flex row': '<div style="display:flex;gap:9px">$<b>End</b></div>',
  }))
    it(`moves nothing in ${name} when the script arrives`, async () => {
      const styles = ['/dist/base.css', '/node_modules/bootstrap/dist/css/bootstrap.min.css'].map(
        (href) => `<link rel="stylesheet" href="${href}">`,
      );
      const html = name === 'a sentence' ? OWN_TRAILS[3].html : BOOTSTRAP;
      const page = await openFrame(
        `${styles.join('')}${around.replace('$', `<bc-trail>${html}</bc-trail>`)}<h1>Below</h1>`,
      );
      const places = () =>
        [...page.body.querySelectorAll('*')].map((one) =>
          JSON.stringify(one.getBoundingClientRect()),
        );
      const before = places();
      await new Promise((onload) =>
        page.head.append(Object.assign(page.createElement('script'), { src: SCRIPT_PATH, onload })),
      );
      await settled();
      expect([places(), page.querySelector('bc-trail').crumbs.length]).to.eql([before, 3]);
    });
});

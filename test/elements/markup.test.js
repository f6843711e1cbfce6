import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  ariaCurrent,
  crumbsOf,
  currentOf,
  errors,
  isLite,
  itWithFeatures,
  labels,
  links,
  mount,
  part,
  parts,
  SEED,
  settled,
  shown,
} from './support.js';

describe('markup', () => {
  it('makes a named landmark with a real list and silent separators', async () => {
    const trail = await mount(`<bc-trail>${crumbsOf('Home', 'Tools', 'Saw')}</bc-trail>`);
    expect(shown(trail)).to.eql(['Home', 'Tools', 'Saw']);
    expect(trail.matches('[role=navigation][aria-label=Breadcrumb]')).to.equal(true);
    expect(trail.shadowRoot.querySelectorAll('ol[role=list]>li')).to.have.length(3);
    expect(parts(trail, 'link').map((link) => link.getAttribute('href'))).to.eql([
      '/home',
      '/tools',
    ]);
    expect(parts(trail, 'separator').map((sign) => sign.getAttribute('aria-hidden'))).to.eql([
      'true',
      'true',
    ]);
    expect(trail.parent.label).to.equal('Tools');
    await expect(trail).to.be.accessible();
  });

  it('puts aria-current on the crumb, the made link or the own link: always one', async () => {
    const trail = await mount(`<bc-trail current-type="step">
      <bc-crumb aria-current="page"><a href="/" aria-current="page">Home</a></bc-crumb>${crumbsOf('Saw')}</bc-trail>`);
    const [home, saw] = trail.children;
    expect(ariaCurrent(trail)).to.eql([saw]);
    expect(saw.getAttribute('aria-current')).to.equal('step');
    trail.linkCurrent = true;
    await trail.updateComplete;
    expect(ariaCurrent(trail)).to.eql([part(trail, 'link')]);
    saw.remove();
    await trail.updateComplete;
    expect(ariaCurrent(trail)).to.eql([home.firstChild]);
  });

  itWithFeatures('gives the current crumb a custom state, linked or not', async () => {
    const trail = await mount(`<bc-trail link-current>${crumbsOf('Home', 'Saw')}</bc-trail>`);
    const [home, saw] = trail.children;
    const states = () => [home, saw].map((crumb) => crumb.matches(':state(current)'));
    expect(states()).to.eql([false, true]);
    saw.remove();
    await trail.updateComplete;
    expect(states()).to.eql([true, false]);
  });

  it('uses an own link or button as it is, in the colour of the text', async () => {
    const trail = await mount(`<bc-trail style="color: rgb(1, 2, 3)">
      <bc-crumb href="/ignored"><a href="/own">Own</a></bc-crumb><bc-crumb href="/b"><button>Back</button></bc-crumb>${crumbsOf('A', 'B')}</bc-trail>`);
    expect(links(trail.crumbs).slice(0, 2)).to.eql(['Own /own', 'Back /b']);
    expect(parts(trail, 'link')).to.have.length(1);
    for (const link of [trail.querySelector('a'), part(trail, 'link')]) {
      expect(getComputedStyle(link).color).to.equal('rgb(1, 2, 3)');
    }
  });

  it("never moves, wraps or replaces the author's nodes", async () => {
    const trail = await mount('<bc-trail max-items="2"></bc-trail>');
    trail.innerHTML = `${crumbsOf('A', 'B', 'C')}<b slot="separator">/</b>`;
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(trail, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    await settled();
    part(trail, 'overflow-button').click();
    await settled();
    expect(shown(trail)).to.eql(['A', '…', 'B', 'C']);
    expect(changes).to.eql([]);
  });

  it('follows edits in place', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb><a href="/a">A</a></bc-crumb>${crumbsOf('B', 'C')}</bc-trail>`,
    );
    const [a, b] = trail.children;
    a.firstChild.setAttribute('href', '/x');
    a.firstChild.firstChild.data = 'X';
    Object.assign(b, { href: '/y', key: 'k', target: '_blank', rel: 'up' });
    await trail.updateComplete;
    expect(links(trail.crumbs)).to.eql(['X /x', 'B /y', 'C /c']);
    expect(part(trail, 'link').matches('[target=_blank][rel=up]')).to.equal(true);
    Object.assign(b, isLite ? { current: true } : { match: /./ });
    await trail.updateComplete;
    expect(currentOf(trail.crumbs)).to.equal('B');
    b.current = undefined;
    a.current = true;
    await trail.updateComplete;
    expect(currentOf(trail.crumbs)).to.equal('X');
  });

  it('names an icon-only crumb from its label, and reports one without', async () => {
    const icon = '<svg width="9" height="9" aria-hidden="true"></svg>';
    const trail = await mount(`<bc-trail><bc-crumb href="/" label="Home">${icon}</bc-crumb>
      <bc-crumb label="Own"><a href="/o">${icon}</a></bc-crumb><bc-crumb label="Here">${icon}</bc-crumb></bc-trail>`);
    expect(labels(trail.crumbs)).to.eql(['Home', 'Own', 'Here']);
    await expect(trail).to.be.accessible();
    trail.firstChild.label = undefined;
    await settled();
    expect(errors.splice(0)).to.eql([
      'bc-trail: <bc-crumb> number 1 has no text for a reader. Give it a label attribute.',
    ]);
  });

  itWithFeatures('reads markup as people type it', async () => {
    const trail =
      await mount(`<BC-TRAIL LIST=" UL " Match=" Inclusive " MAX-ITEMS=" 9 " url=" /größe/m ">
      <!-- note --><bc-crumb HREF=" / " only="\n /größe/*  /a ">
        Home
        page </bc-crumb> &gt; <br><span>/</span><style>b {}</style>
      <bc-crumb href="/größe">Größe</bc-crumb><bc-crumb except="/größe/:size">Not here</bc-crumb><bc-crumb> </bc-crumb>
    </BC-TRAIL>`);
    expect(links(trail.crumbs)).to.eql(['Home page /', 'Größe /größe']);
    expect([trail.list, trail.maxItems, currentOf(trail.crumbs)]).to.eql(['ul', 9, 'Größe']);
  });

  itWithFeatures('reports wrong markup once, and shows the rest', async () => {
    const trail = await mount(`<bc-trail overflow="fold" max-items="two"><p>Stray</p>
      <bc-crumb href="JavaScript:alert(1)" match="near">A</bc-crumb>${crumbsOf('B')}</bc-trail>
      <bc-trail><div>${crumbsOf('1')}</div></bc-trail>`);
    trail.add('C');
    await settled();
    expect([shown(trail), trail.overflow]).to.eql([['A', 'B', 'C'], 'collapse']);
    expect(parts(trail, 'link')).to.have.length(1);
    expect(errors.splice(0).map((text) => text.replace('bc-trail: ', ''))).to.have.members([
      '<bc-trail> has overflow "fold". Write one of collapse, wrap, scroll, parent.',
      '<bc-trail> has max-items "two". Write a whole number from 1 up.',
      '<bc-trail> has "Stray" in <p>, which does not show. Put it in a <bc-crumb>.',
      'Crumb 1 ("A") has href "JavaScript:alert(1)". Write the address of a page, such as "/a".',
      '<bc-crumb> "A" has match "near". Write one of inclusive, exclusive, exact, force, none, or a query like "?a=1".',
      '<bc-crumb> "1" is in <div>. Make it a direct child of <bc-trail>.',
    ]);
  });

  it('makes no link that would run code, and reports a wrong option', async () => {
    const trail = await mount(
      `<bc-trail max-items="two"><bc-crumb href=" JavaScript:alert(1)">A</bc-crumb></bc-trail>`,
    );
    trail.add('B', 'data:text/html,x');
    trail.add('C');
    await settled();
    expect([shown(trail), parts(trail, 'link'), errors.splice(0).length]).to.eql([
      ['A', 'B', 'C'],
      [],
      3,
    ]);
    expect(() => trail.add('D', '/d', { attributes: { onclick: 'x' } })).to.throw(
      TypeError,
      'onclick',
    );
  });

  it('shows what fits of markup past the limits', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb>${'x'.repeat(10_001)}</bc-crumb>${'<bc-crumb>A</bc-crumb>'.repeat(5000)}</bc-trail>`,
    );
    expect([trail.crumbs.length, trail.crumbs[0].label.length]).to.eql([1000, 10_000]);
    expect(errors.splice(0).join()).to.match(/1000 crumbs.*10000 characters/);
  });

  it('agrees with its children after random mutations', async () => {
    const mutation = fc.tuple(
      fc.constantFrom('insert', 'remove', 'move', 'hide', 'edit', 'wait'),
      fc.nat(5),
      fc.nat(5),
    );
    const trail = await mount('<bc-trail style="width:9000px"></bc-trail>');
    let count = 0;
    const run = async (mutations) => {
      trail.replaceChildren();
      for (const [name, from, to] of mutations) {
        const crumb = name === 'insert' ? document.createElement('bc-crumb') : trail.children[from];
        if (name === 'wait') await trail.updateComplete;
        if (!crumb) continue;
        if (name === 'insert' || name === 'edit')
          crumb.innerHTML = to % 2 ? `${count++}` : `<a href="/">${count++}</a>`;
        if (name === 'insert' || name === 'move')
          trail.insertBefore(crumb, trail.children[to] ?? null);
        if (name === 'remove') crumb.remove();
        if (name === 'hide') crumb.hidden = !crumb.hidden;
      }
      await trail.updateComplete;
      const expected = [...trail.children]
        .filter(({ hidden }) => !hidden)
        .map(({ textContent }) => textContent);
      expect(shown(trail)).to.eql(expected);
      expect(labels(trail.crumbs)).to.eql(expected);
      expect(ariaCurrent(trail).map(({ textContent }) => textContent)).to.eql(expected.slice(-1));
    };
    await fc.assert(fc.asyncProperty(fc.array(mutation, { maxLength: 30, size: 'max' }), run), {
      seed: SEED,
      numRuns: 150,
    });
  });
});

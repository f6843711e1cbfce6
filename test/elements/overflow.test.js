import { expect } from '@open-wc/testing';
import {
  bodies,
  crumbsOf,
  focused,
  isLite,
  itWithFeatures,
  mount,
  painted,
  part,
  parts,
  settled,
  shown,
  spills,
  textOf,
} from './support.js';

const NAMES = ['Home', 'Garden', 'Tools', 'Cutting', 'Saws', 'Folding-saw-with-a-long-name'];
const DEEP = crumbsOf(...NAMES);
/** No label in it is long enough to be shortened before a crumb is hidden. */
const SHORT = crumbsOf(...NAMES.slice(0, -1));

async function resize(trail, width) {
  trail.closest('div:has(>*):not([style*=display])').style.width = `${width}px`;
  await painted();
}

/** Each different look, as the width goes from 750 px down to 60. */
async function looksOf(trail) {
  const looks = new Set();
  for (let width = 750; width >= 60; width -= 10) {
    await resize(trail, width);
    looks.add(
      shown(trail)
        .map((text) => text[0])
        .join(''),
    );
  }
  return [...looks];
}

async function countChanges(trail) {
  await settled();
  let changes = 0;
  const observer = new MutationObserver((records) => (changes += records.length));
  observer.observe(trail.shadowRoot, { subtree: true, childList: true, attributes: true });
  await settled();
  observer.disconnect();
  return changes;
}

describe('collapsing', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`sweeps from 900 to 120 px and back, ${dir}: no spill, one height, the same both ways`, async () => {
      const trail = await mount(
        `<bc-trail dir="${dir}" style="font-size: 20px" ${isLite ? '' : 'pretext="At"'}>${DEEP}</bc-trail>`,
      );
      const widths = Array.from({ length: 40 }, (_, i) => 900 - i * 20);
      const states = new Map();
      const height = trail.offsetHeight;
      for (const width of [...widths, ...widths.toReversed()]) {
        await resize(trail, width);
        const state = shown(trail).join();
        expect([spills(trail), trail.offsetHeight, state], `${width}px`).to.eql([
          false,
          height,
          states.get(width) ?? state,
        ]);
        if (width % 60 === 0) expect(await countChanges(trail), `${width}px`).to.equal(0);
        states.set(width, state);
      }
      expect(new Set(states.values()).size).to.be.at.least(5);
    });
  }

  it('hides the middle from the root on, then the start, and the parent last', async () => {
    const trail = await mount(`<bc-trail>${DEEP}</bc-trail>`);
    expect(await looksOf(trail)).to.eql(['HGTCSF', 'H…TCSF', 'H…CSF', 'H…SF', '…SF', '…F']);
    const last = bodies(trail).at(-1);
    expect([last.title, last.scrollWidth > last.clientWidth]).to.eql([NAMES[5], true]);
    await resize(trail, 700);
    expect([bodies(trail).at(-1).title, parts(trail, 'overflow-button')]).to.eql(['', []]);
  });

  itWithFeatures('hides the kept crumbs last, also in reverse', async () => {
    const trail = await mount(`<bc-trail keep-start="2" keep-end="2" reverse>${DEEP}</bc-trail>`);
    expect(await looksOf(trail)).to.eql(['FSCTGH', 'FSC…GH', 'FS…GH', 'FS…H', 'FS…', 'F…']);
  });

  it('collapses by count, also for later crumbs, and never shows an empty button', async () => {
    const trail = await mount(`<bc-trail max-items="3">${crumbsOf('A', 'B', 'C')}</bc-trail>`);
    expect(parts(trail, 'overflow-button')).to.eql([]);
    trail.add('D');
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['A', '…', 'C', 'D']);
    trail.maxItems = 4;
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['A', 'B', 'C', 'D']);
  });

  for (const parent of [
    'display:inline-block',
    'display:block;float:left',
    'display:flex',
    'display:inline-flex',
    'display:grid;grid-template-columns:1fr auto',
    'display:table',
    'display:flex;flex-direction:column;align-items:start',
  ]) {
    it(`collapses only for lack of room, and opens up again, in a parent with ${parent}`, async () => {
      const trail = await mount(
        `<div style="${parent}"><bc-trail>${DEEP}</bc-trail><i style="min-width:0">a neighbour</i></div>`,
      );
      for (const width of [750, 330, 120, 330, 750]) {
        await resize(trail, width);
        expect(shown(trail).includes('…'), `${width}px`).to.equal(width < 750);
        expect(spills(trail, trail.parentNode.parentNode), `${width}px`).to.equal(false);
        expect(await countChanges(trail)).to.equal(0);
      }
    });
  }

  it('fits exactly: one pixel decides', async () => {
    const trail = await mount(`<bc-trail>${SHORT}</bc-trail>`);
    const full = Math.ceil(part(trail, 'list').getBoundingClientRect().width);
    for (const [width, count] of [
      [full, 0],
      [full - 2, 1],
      [full, 0],
    ]) {
      await resize(trail, width);
      expect(parts(trail, 'overflow-button')).to.have.length(count);
    }
  });

  it('gives the same result when transformed, zoomed, or shown late', async () => {
    const trail = await mount(
      ['', 'transform:scale(.4) rotate(20deg)', 'zoom:2', 'display:none']
        .map((style) => `<bc-trail style="width:345px;${style}">${DEEP}</bc-trail>`)
        .join(''),
    );
    const all = [...trail.parentNode.children];
    all[3].style.display = '';
    await painted();
    expect(shown(trail)).to.include('…');
    for (const other of all) expect(shown(other)).to.eql(shown(trail));
  });

  it('follows a label, icon or font that changes, even in a hidden crumb', async () => {
    const trail = await mount(
      `<div style="display:inline-block"><bc-trail>${crumbsOf('A', 'Widest', 'B', 'C')}</bc-trail></div>`,
    );
    await resize(trail, 300);
    const style = trail.parentNode.appendChild(document.createElement('style'));
    for (const [change, expected] of [
      [() => (style.textContent = '[href="/widest"]{padding-left:300px}'), 'A…BC'],
      [() => (style.textContent = ''), 'AWidestBC'],
      [() => (style.textContent = 'bc-trail{font-size:33px}'), 'A…BC'],
      [() => (trail.children[1].textContent = 'i'), 'AiBC'],
    ]) {
      change();
      await painted();
      expect(shown(trail).join('')).to.equal(expected);
    }
  });

  it('counts the gaps and margins that a page adds', async () => {
    const trail = await mount(
      `<style>bc-trail::part(list){gap:15px}bc-trail::part(item){margin:0 9px}</style><bc-trail>${DEEP}</bc-trail>`,
    );
    for (let width = 700; width > 300; width -= 25) {
      await resize(trail, width);
      expect(spills(trail), `${width}px`).to.equal(false);
    }
  });

  it('keeps its height when a tall crumb is hidden', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb label="Logo"><svg width="60" height="50"></svg></bc-crumb>${DEEP}</bc-trail>`,
    );
    const height = trail.offsetHeight;
    await resize(trail, 120);
    expect([shown(trail)[0], trail.offsetHeight]).to.eql(['…', height]);
  });

  it('hands the focus to the button and back', async () => {
    const trail = await mount(`<bc-trail>${SHORT}</bc-trail>`);
    parts(trail, 'link')[1].focus();
    await resize(trail, part(trail, 'list').offsetWidth - 5);
    expect(focused(trail) === part(trail, 'overflow-button')).to.equal(true);
    await resize(trail, 700);
    expect(textOf(focused(trail))).to.equal('Garden');
  });

  itWithFeatures('wraps with overflow="wrap"', async () => {
    const trail = await mount(`<bc-trail>${DEEP}</bc-trail>`);
    await resize(trail, 130);
    trail.overflow = 'wrap';
    await settled();
    expect([shown(trail), spills(trail)]).to.eql([NAMES, false]);
  });

  for (const dir of ['ltr', 'rtl']) {
    itWithFeatures(
      `starts at the current crumb with overflow="scroll", ${dir}, and stays where it is scrolled`,
      async () => {
        const trail = await mount(
          `<bc-trail overflow="scroll" dir="${dir}" style="width:260px">${DEEP}</bc-trail><bc-trail>${DEEP}</bc-trail>`,
        );
        const offset = () =>
          Math.abs(
            part(trail, 'current').getBoundingClientRect().left -
              trail.getBoundingClientRect().left,
          );
        expect(offset()).to.be.below(70);
        bodies(trail)[0].scrollIntoView();
        trail.nextSibling.style.width = '200px';
        trail.refresh();
        await settled();
        expect(offset()).to.be.above(150);
      },
    );
  }

  it("mirrors separators once, following an ancestor's dir", async () => {
    const trail = await mount(`<bc-trail separator="›">${DEEP}</bc-trail>`);
    const look = (one) =>
      ['direction', 'scale'].map((name) => getComputedStyle(part(one, 'separator'))[name]);
    expect(look(trail)).to.eql(['ltr', 'none']);
    trail.parentNode.dir = 'rtl';
    await settled();
    expect(look(trail)).to.eql(['ltr', '-1 1']);
  });

  it('gives every link and the button a 24 px target, even in small type', async () => {
    const trail = await mount(
      `<bc-trail max-items="3" style="font-size:10px">${crumbsOf('i', 'j', 'k', 'l')}</bc-trail>`,
    );
    for (const body of bodies(trail))
      expect(Math.min(body.offsetWidth, body.offsetHeight)).to.be.at.least(24);
  });
});

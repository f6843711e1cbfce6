import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import fc from 'fast-check';
import {
  bodies,
  click,
  crumbsOf,
  focused,
  ICON,
  itWithFeatures,
  labels,
  LONG,
  mount,
  openFrame,
  painted,
  part,
  parts,
  record,
  rectOf,
  SCRIPT,
  SEED,
  settled,
  shown,
  spills,
  textOf,
} from './support.js';

const DEEP = crumbsOf('Home', 'Garden', 'Hand tools', 'Saws and blades', 'Folding saw');
const sized = (width, html, attributes = '') =>
  mount(`<bc-trail style="width:${width}px" ${attributes}>${html}</bc-trail>`);

describe('giving way', () => {
  it('shortens a long title and keeps the parent, on a phone', async () => {
    const trail = await sized(344, crumbsOf('Blog', LONG));
    expect([shown(trail), spills(trail), bodies(trail).map(({ title }) => title)]).to.eql([
      ['Blog', LONG],
      false,
      ['', LONG],
    ]);
    await expect(trail).to.be.accessible();
  });

  it('shortens a long middle label rather than hide it, and gives it all the room left', async () => {
    const trail = await sized(480, crumbsOf('Home', LONG, 'Trees', 'Apple'));
    expect(shown(trail)).to.eql(['Home', LONG, 'Trees', 'Apple']);
    expect(rectOf(bodies(trail).at(-1)).right).to.be.closeTo(rectOf(trail).right, 1);
  });

  it('goes through its five steps in order', async () => {
    const trail = await sized(
      760,
      crumbsOf('H', 'Garden and all', 'Tools and more', LONG, `${LONG}!`),
    );
    const steps = [];
    for (let width = 760; width >= 100; width -= 10) {
      trail.style.width = `${width}px`;
      await painted();
      const isShort = rectOf(bodies(trail).at(-1)).width < 12 * 16 - 1;
      const step =
        shown(trail)
          .map((text) => text[0])
          .join('') + (isShort ? ' short' : '');
      if (step !== steps.at(-1)) steps.push(step);
    }
    expect(steps).to.eql(['HGTHH', 'H…THH', 'H…HH', '…HH', '…HH short', '…H short']);
  });

  it('keeps the meaning of max-items, which may hide the parent', async () => {
    expect(shown(await sized(700, DEEP, 'max-items="2"'))).to.eql(['Home', '…', 'Folding saw']);
  });

  it("never spills or hides the parent's link from 280 px up, and is the same at the same width", async () => {
    const kinds = [
      (text) => `<bc-crumb href="/a">${text}</bc-crumb>`,
      (text) => `<bc-crumb><a href="/a">${text}</a></bc-crumb>`,
      (text) => `<bc-crumb href="/a">${ICON} ${text}</bc-crumb>`,
      (text) => `<bc-crumb><a href="/a">${ICON} ${text}</a></bc-crumb>`,
    ];
    const crumb = fc.tuple(fc.constantFrom(...kinds), fc.integer({ min: 1, max: 90 }));
    const width = fc.integer({ min: 280, max: 760 });
    const trail = await sized(760, crumbsOf('A'));
    const height = trail.offsetHeight;
    const lookAt = async (pixels) => {
      trail.style.width = `${pixels}px`;
      await painted();
      expect([spills(trail), trail.offsetHeight]).to.eql([false, height]);
      return bodies(trail).map((body) => Math.round(rectOf(body).width));
    };
    const run = async (crumbs, first, second, dir) => {
      trail.dir = dir;
      trail.innerHTML = crumbs
        .map(([kind, length], i) => kind(`${i} ${LONG} ${LONG}`.slice(0, length)))
        .join('');
      const look = await lookAt(first);
      const parent = bodies(trail).at(-2);
      const { x, y, width, height } = rectOf(parent);
      const hit = document.elementFromPoint(x + width / 2, y + height / 2);
      expect(textOf(parent).trim()).to.equal(trail.parent.label);
      expect(parent.localName === 'a' || !!hit.closest('a')).to.equal(true);
      await lookAt(second);
      (await lookAt(first)).forEach((pixels, i) => expect(pixels).to.be.closeTo(look[i], 1));
    };
    await fc.assert(
      fc.asyncProperty(
        fc.array(crumb, { minLength: 2, maxLength: 8 }),
        width,
        width,
        fc.constantFrom('ltr', 'rtl'),
        run,
      ),
      { seed: SEED, numRuns: 80 },
    );
  });

  it('makes no page scroll with what it hides', async () => {
    const page = await openFrame(
      `${SCRIPT}<bc-trail>${crumbsOf(LONG.repeat(3), LONG, 'A', LONG)}</bc-trail>`,
      320,
    );
    expect(page.documentElement.scrollWidth).to.be.at.most(320);
  });
});

describe('overflow="parent"', () => {
  itWithFeatures('is the whole trail while that fits, and else one back link', async () => {
    const trail = await sized(700, DEEP, 'overflow="parent" pretext="At"');
    const height = trail.offsetHeight;
    for (const [width, count] of [
      [700, 5],
      [300, 1],
      [90, 1],
      [700, 5],
      [300, 1],
    ]) {
      trail.style.width = `${width}px`;
      await settled();
      expect([shown(trail).length, spills(trail), trail.offsetHeight], `${width}px`).to.eql([
        count,
        false,
        height,
      ]);
    }
    const events = record(trail, 'bc-navigate');
    const [link] = bodies(trail);
    click(link);
    expect([events[0].crumb.label, rectOf(link).left, trail.crumbs.length]).to.eql([
      'Saws and blades',
      rectOf(trail).left,
      5,
    ]);
    expect(getComputedStyle(link.parentNode, '::before').content).to.include('‹');
    await expect(trail).to.be.accessible();
  });

  itWithFeatures(
    'goes to the nearest ancestor with a link, and shortens a crumb that has none',
    async () => {
      expect(
        shown(
          await sized(
            200,
            `${crumbsOf('Home')}<bc-crumb>Text</bc-crumb>${crumbsOf(LONG)}`,
            'overflow="parent"',
          ),
        ),
      ).to.eql(['Home']);
      const single = await sized(200, crumbsOf(LONG), 'overflow="parent"');
      expect([shown(single), spills(single)]).to.eql([[LONG], false]);
    },
  );
});

describe('hide-current', () => {
  itWithFeatures(
    'shows the ancestors as links, and keeps the current crumb for crumbs, JSON-LD and the title',
    async () => {
      const trail = await sized(
        700,
        crumbsOf('A', 'B', 'C'),
        'hide-current structured-data page-title',
      );
      expect([shown(trail), parts(trail, 'link').length, parts(trail, 'separator').length]).to.eql([
        ['A', 'B'],
        2,
        1,
      ]);
      expect([labels(trail.crumbs), document.title]).to.eql([['A', 'B', 'C'], 'C']);
      expect(document.querySelector('[data-bc-trail]').text).to.include('"C"');
      await expect(trail).to.be.accessible();
      trail.innerHTML = crumbsOf('A');
      await settled();
      expect(parts(trail, 'nav')).to.have.length(0);
    },
  );
});

describe('a focused link is in view', () => {
  itWithFeatures('with overflow="scroll"', async () => {
    const trail = await sized(
      200,
      `${DEEP}<bc-crumb><a href="/o">An own link</a></bc-crumb>${crumbsOf('End')}`,
      'overflow="scroll"',
    );
    part(trail, 'link').focus();
    for (let stop = 0; stop < 6; stop++) {
      const { left, right } = rectOf(focused(trail));
      expect(
        [left > rectOf(trail).left - 1, right < rectOf(trail).right + 1],
        `stop ${stop}`,
      ).to.eql([true, true]);
      if (stop < 5) await sendKeys({ press: 'Tab' });
      await settled();
    }
  });

  it('with base.css, before the upgrade', async () => {
    const crumbs = ['Home', 'Garden tools', 'Saws and blades', 'Folding saws', 'Spare parts'].map(
      (label) => `<bc-crumb><a href="/">${label}</a></bc-crumb>`,
    );
    const page = await openFrame(
      `<link rel="stylesheet" href="/dist/base.css"><bc-trail>${crumbs.join('')}</bc-trail>`,
      320,
    );
    page.querySelector('a').focus();
    for (let stop = 1; stop < 5; stop++) {
      await sendKeys({ press: 'Tab' });
      await settled();
      expect([page.activeElement.localName, rectOf(page.activeElement).right < 320]).to.eql([
        'a',
        true,
      ]);
    }
  });
});

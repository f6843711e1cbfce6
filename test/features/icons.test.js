import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { renderTrail } from 'bc-trail/server';
import {
  clickAt,
  crumbsOf,
  ICON,
  labels,
  mount,
  part,
  parts,
  rectOf,
  settled,
  shown,
  spills,
} from '../elements/support.js';

const node = () => document.createRange().createContextualFragment(ICON).firstChild;

describe('icon', () => {
  it('stands before the label, as a Node that crumbs share, a template or a sign', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    const shared = node();
    const icons = [shared, shared, html`<b>*</b>`, '👨‍👩‍👧'];
    trail.set(icons.map((icon, i) => ({ label: `Crumb ${i}`, href: `/${i}`, icon })));
    await settled();
    expect(labels(trail.crumbs)).to.eql(['Crumb 0', 'Crumb 1', 'Crumb 2', 'Crumb 3']);
    expect(parts(trail, 'icon').length).to.equal(4);
    for (const icon of parts(trail, 'icon')) {
      expect([icon.ariaHidden, rectOf(icon).width > 4]).to.eql(['true', true]);
      expect(rectOf(icon).right).to.be.below(rectOf(icon.previousElementSibling).left);
    }
    await expect(trail).to.be.accessible();
  });

  it('takes only its own room, in the row and in a menu', async () => {
    const icon = '¶';
    const plain = await mount('<bc-trail auto url="/a"></bc-trail>');
    const trail = await mount('<bc-trail></bc-trail>');
    trail.set([{ label: 'A', href: '/a', icon, menu: [{ label: 'B', href: '/b', icon }] }]);
    await settled();
    await clickAt(part(trail, 'menu-button'));
    expect(rectOf(trail).height).to.equal(rectOf(plain).height);
    const spare = (box) => rectOf(box).width - rectOf(box.firstElementChild).width;
    expect(parts(trail, 'icon').map(spare)).to.eql([0, 0]);
  });

  it('alone has the label as its tooltip, and gets it back in the menu', async () => {
    const trail = await mount(
      `<bc-trail auto url="/tools/saw" labels='{ "/tools": { "icon": "🧰", "iconOnly": true } }'></bc-trail>`,
    );
    const link = () => part(trail, 'icon').parentNode;
    expect([link().title, rectOf(link().firstElementChild).width]).to.eql(['Tools', 0]);
    trail.maxItems = 2;
    await settled();
    await clickAt(part(trail, 'overflow-button'));
    expect(rectOf(link().firstElementChild).width).to.be.above(20);
  });
});

describe('home-icon', () => {
  const items = [{ label: 'The long name of home', href: '/' }, { label: 'End' }];
  const KINDS = {
    'a made link': `<bc-trail home-icon items='${JSON.stringify(items)}'></bc-trail>`,
    'an own link': renderTrail(items, { homeIcon: true }),
  };
  for (const [kind, markup] of Object.entries(KINDS))
    it(`draws a house in place of the text of ${kind}`, async () => {
      const trail = await mount(markup);
      const link = trail.querySelector('a') ?? part(trail, 'home');
      expect([part(trail, 'home').title, shown(trail)[0]]).to.eql([items[0].label, items[0].label]);
      expect(rectOf(part(trail, 'home')).width).to.be.within(23, 32);
      expect(getComputedStyle(link, '::before').maskImage).to.include('gradient');
      trail.style.setProperty('--bc-home-icon', 'url(data:,tent)');
      expect(getComputedStyle(link, '::before').maskImage).to.equal('url("data:,tent")');
    });
});

describe('truncate="middle"', () => {
  const FILE = 'quarterly-report-for-the-board-2026.xlsx';
  const drawn = (element) =>
    ['::before', '::after'].map((side) => {
      const { content } = getComputedStyle(element, side);
      // Firefox gives attr() as it is written.
      const [, name] = /^attr\((.*?)\)/.exec(content) ?? [];
      return name ? element.getAttribute(name) : /"(.*?)"/.exec(content)?.[1];
    });

  it('keeps the end of a label that max-length cuts', async () => {
    const trail = await mount(
      `<bc-trail truncate="middle" max-length="22">${crumbsOf('Home', FILE)}</bc-trail>`,
    );
    expect(drawn(part(trail, 'current'))[0]).to.equal('quarterly-re…2026.xlsx');
    expect(trail.crumbs[1].label).to.equal(FILE);
  });

  const KINDS = {
    text: [`<bc-crumb>${FILE}</bc-crumb>`, (trail) => part(trail, 'current').firstElementChild],
    'an own link': [
      `<bc-crumb><a href="/f">${FILE}</a></bc-crumb>`,
      (trail) => trail.querySelector('a'),
    ],
    'text after an icon': [
      `<bc-crumb><span data-bc-icon aria-hidden="true">${ICON}</span> ${FILE}</bc-crumb>`,
      (trail) => trail.lastElementChild,
    ],
  };
  for (const [kind, [crumb, holderOf]] of Object.entries(KINDS))
    it(`keeps the end of ${kind} while it is too wide, and only then`, async () => {
      const trail = await mount(
        `<bc-trail truncate="middle">${crumbsOf('Home')}${crumb}</bc-trail>`,
      );
      const { height } = rectOf(trail);
      const { right } = rectOf(part(trail, 'current'));
      trail.style.width = '240px';
      await settled();
      expect(drawn(holderOf(trail))).to.eql(['quarterly-report-for-the-board-', '2026.xlsx']);
      expect([spills(trail), rectOf(trail).height]).to.eql([false, height]);
      trail.style.width = `${right - rectOf(trail).left + 1}px`;
      await settled();
      expect(drawn(holderOf(trail))).to.eql([undefined, undefined]);
    });
});

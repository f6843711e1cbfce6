import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  clickAt,
  crumbsOf,
  errors,
  focused,
  ICON,
  isLite,
  itWithFeatures,
  labels,
  links,
  LONG,
  mount,
  openFrame,
  part,
  parts,
  rectOf,
  SCRIPT,
  settled,
  shown,
  spills,
  textOf,
} from './support.js';

const listed = (trail) =>
  [...part(trail, 'overflow-menu').children].map((item) => textOf(item).trim());

describe('disabled', () => {
  it('shows text in place of a link, whoever made that', async () => {
    const trail =
      await mount(`<bc-trail><bc-crumb href="/a" disabled>A</bc-crumb><bc-crumb disabled><a href="/b">B</a></bc-crumb>
      <bc-crumb href="/c" disabled="false">C</bc-crumb></bc-trail>`);
    trail.set([{ label: 'D', href: '/d', disabled: true }, { label: 'E' }]);
    await settled();
    expect([parts(trail, 'disabled').map(textOf), parts(trail, 'link').map(textOf)]).to.eql([
      ['A', 'B', 'D'],
      ['C'],
    ]);
    expect(trail.querySelector('a').checkVisibility()).to.equal(false);
    expect(links(trail.crumbs)[0]).to.equal('A /a');

    trail.firstElementChild.disabled = false;
    await settled();
    expect(parts(trail, 'link').map(textOf)).to.eql(['A', 'C']);
  });
});

describe("a crumb's own separator", () => {
  it("takes the place of the trail's, as text", async () => {
    const trail = await mount(
      `<bc-trail separator="/"><bc-crumb href="/r">repo</bc-crumb><bc-crumb separator="&lt;b>">src</bc-crumb></bc-trail>`,
    );
    trail.set([
      { label: 'main', separator: '' },
      { label: '@1', separator: 'never' },
    ]);
    await settled();
    expect(parts(trail, 'separator').map(textOf)).to.eql(['/', '<b>']);
    trail.separator = undefined;
    await settled();
    expect(
      parts(trail, 'separator').map((one) => getComputedStyle(one, '::before').content),
    ).to.eql(['"›"', 'none']);
  });

  it('counts in the fit', async () => {
    const trail = await mount(
      `<bc-trail style="width:300px"><bc-crumb href="/" separator="and then we go to">Home</bc-crumb><bc-crumb>${LONG}</bc-crumb></bc-trail>`,
    );
    expect([spills(trail), shown(trail).length]).to.eql([false, 2]);
    expect(rectOf(trail).right - rectOf(part(trail, 'current')).right).to.be.below(2);
  });
});

describe('order', () => {
  it('sorts a stack stably, also as crumbs come and go', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    const child = trail.add('Child', '/c', { order: 2 });
    trail.add('Parent', '/p', { order: 1 });
    trail.add('Home', '/');
    trail.add('Shop', '/s');
    await settled();
    expect(shown(trail)).to.eql(['Home', 'Shop', 'Parent', 'Child']);
    child.update({ order: -1 });
    await settled();
    expect([trail.crumbs[0].label, trail.crumbs[3].current]).to.eql(['Child', true]);
  });
});

describe("another library's fields", () => {
  it('cost no crumb', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    trail.set([
      { label: 'Home', href: '/', icon: 'pi pi-home', iconOnly: true },
      {
        label: 'Tools',
        href: '/t',
        menu: { items: [{ key: 1 }] },
        separator: {},
        order: { id: 7 },
      },
      { label: 'Saw', menu: [{ title: 'Axe' }], disabled: () => true },
    ]);
    await settled();
    expect([shown(trail), parts(trail, 'menu-button'), parts(trail, 'disabled')]).to.eql([
      ['Home', 'Tools', 'Saw'],
      [],
      [],
    ]);
    expect(errors.splice(0).map((text) => /has (\w+)/.exec(text)[1])).to.eql(
      isLite ? [] : ['icon', 'separator', 'menu', 'order', 'menu'],
    );
  });

  it('are reported to the window, with the names to write, when they are parsed with the page', async () => {
    const { defaultView } = await openFrame(
      `${SCRIPT}<bc-trail items='[{"title":"Home","url":"/"}]'></bc-trail>`,
    );
    expect(defaultView.errors.join()).to.include('Write label in place of title, and href');
  });
});

describe('the slot overflow-icon', () => {
  it('replaces the dots, and the button keeps its name', async () => {
    const trail = await mount(
      `<bc-trail max-items="2">${crumbsOf('A', 'B', 'C')}<b slot="overflow-icon">+</b></bc-trail>`,
    );
    expect([shown(trail), part(trail, 'overflow-button').ariaLabel]).to.eql([
      ['A', '+', 'C'],
      'More pages',
    ]);
    await clickAt(trail.querySelector('b'));
    expect(listed(trail)).to.eql(['B']);
  });
});

describe('a current crumb in the middle', () => {
  for (const limit of ['style="width:260px"', 'max-items="3"'])
    it(`stays out of the menu, with ${limit}`, async () => {
      const trail = await mount(
        `<bc-trail ${limit}>${crumbsOf('Home', 'Gardening')}<bc-crumb current>Tools</bc-crumb>${crumbsOf('Handsaws', 'Sharpening', 'End')}</bc-trail>`,
      );
      expect([shown(trail), spills(trail)]).to.eql([['Home', '…', 'Tools', 'End'], false]);
      await clickAt(part(trail, 'overflow-button'));
      expect(listed(trail)).to.eql(['Gardening', 'Handsaws', 'Sharpening']);
    });
});

describe('markup in a crumb', () => {
  it('gets an ellipsis when it is a heading', async () => {
    const trail = await mount(
      `<bc-trail style="width:200px"><bc-crumb><h1 style="font:inherit;margin:0">${LONG}</h1></bc-crumb></bc-trail>`,
    );
    expect(getComputedStyle(part(trail, 'text'), '::after').content).to.include('…');
    expect(spills(trail)).to.equal(false);
  });

  it('is labelled by the text in its field, but never by a password', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb><input aria-label="Name" value="Draft 7"></bc-crumb><bc-crumb><input type="password" aria-label="Key" value="x"></bc-crumb></bc-trail>`,
    );
    const field = trail.querySelector('input');
    expect(labels(trail.crumbs)).to.eql(['Draft 7', 'Key']);
    field.focus();
    field.select();
    await sendKeys({ type: 'New' });
    await settled();
    expect([trail.crumbs[0].label, field.ariaLabel, focused(trail) === field]).to.eql([
      'New',
      'Name',
      true,
    ]);
  });

  it('shows its label in the menu when it is only an icon', async () => {
    const trail =
      await mount(`<bc-trail max-items="1"><bc-crumb href="/" label='My "home"'>${ICON}</bc-crumb>
      <bc-crumb label="Own"><a href="/own">${ICON}</a></bc-crumb>${crumbsOf('End')}</bc-trail>`);
    await clickAt(part(trail, 'overflow-button'));
    const drawn = [trail.firstElementChild, trail.querySelector('a')].map(
      (one) => getComputedStyle(one, '::after').content,
    );
    expect(drawn.join()).to.match(/My \\"home.*Own/);
  });
});

describe('the menu of hidden crumbs', () => {
  it('gives the focus back after Escape in a drop-down inside it', async () => {
    const trail =
      await mount(`<bc-trail max-items="2">${crumbsOf('Home')}<bc-crumb><a href="/s">Saws</a><button popovertarget="more">▾</button>
      <div id="more" popover><a href="/axes">Axes</a></div></bc-crumb>${crumbsOf('End')}</bc-trail>`);
    await clickAt(part(trail, 'overflow-button'));
    await clickAt(trail.querySelector('button'));
    trail.querySelector('#more a').focus();
    await sendKeys({ press: 'Escape' });
    await settled();
    expect([focused(trail).localName, listed(trail).length]).to.eql(['button', 1]);
  });

  it('aligns Latin labels with the others, right to left', async () => {
    const trail = await mount(
      `<bc-trail dir="rtl" max-items="1">${crumbsOf('API', 'أدوات', 'End')}</bc-trail>`,
    );
    await clickAt(part(trail, 'overflow-button'));
    const [latin, arabic] = [...trail.children].map((crumb) => rectOf(crumb).right);
    expect(latin).to.be.closeTo(arabic, 1);
  });

  it('stays readable when only its background is made dark', async () => {
    const trail = await mount(
      `<style>a { color: #1a0dab }</style><bc-trail style="color:#222;--bc-menu-background:#123" max-items="1">${crumbsOf('A')}<bc-crumb><a href="/b">B</a></bc-crumb>${crumbsOf('C')}</bc-trail>`,
    );
    await clickAt(part(trail, 'overflow-button'));
    for (const link of [part(trail, 'link'), trail.querySelector('a')])
      expect(getComputedStyle(link).color).to.match(/^lch\(100 /);
  });
});

describe('renderCrumb', () => {
  itWithFeatures('leaves the label as the name of an icon or a shortened text', async () => {
    const trail = await mount(
      `<bc-trail>${crumbsOf('Home', 'Gardening', 'Inbox', 'End')}</bc-trail>`,
    );
    const icon = document.createRange().createContextualFragment(ICON);
    trail.renderCrumb = (_, index) => [icon, 'Gard…', 'Inbox (3)'][index];
    await settled();
    expect(parts(trail, 'link').map(({ ariaLabel }) => ariaLabel)).to.eql([
      'Home',
      'Gardening',
      null,
    ]);
  });
});

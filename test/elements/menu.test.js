import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  clickAt,
  crumbsOf,
  focused,
  go,
  isLite,
  LONG,
  mount,
  part,
  record,
  rectOf,
  settled,
  shown,
  spills,
  textOf,
} from './support.js';

const CRUMBS = `${crumbsOf('A', 'B')}<bc-crumb><a href="/c">C</a></bc-crumb><bc-crumb>Text</bc-crumb>${crumbsOf('D', 'E', 'F')}`;

const mountMenu = (attributes = '', style = '') =>
  mount(
    `<div style="overflow:hidden;${style}"><bc-trail max-items="3" ${attributes}>${CRUMBS}</bc-trail></div><input aria-label="After" style="margin-left:300px">`,
  );

const isOpen = (trail) => {
  const open = part(trail, 'overflow-menu').matches(':popover-open');
  expect(part(trail, 'overflow-button').getAttribute('aria-expanded')).to.equal(String(open));
  return open;
};

async function press(trail, key) {
  await sendKeys({ press: key });
  await settled();
  return textOf(focused(trail));
}

describe('the menu', () => {
  afterEach(() => (document.dir = ''));

  it('gives hidden crumbs no focus', async () => {
    const trail = await mountMenu();
    part(trail, 'link').focus();
    expect([await press(trail, 'Tab'), await press(trail, 'Tab')]).to.eql(['…', 'E']);
  });

  it('closes when its list is drawn anew, and says so', async () => {
    const trail = await mountMenu();
    await clickAt(part(trail, 'overflow-button'));
    trail.list = 'ul';
    await settled();
    expect([isOpen(trail), shown(trail)]).to.eql([false, ['A', '…', 'E', 'F']]);
    await clickAt(part(trail, 'overflow-button'));
    expect(isOpen(trail)).to.equal(true);
  });

  it('closes at a tap outside, where the browser does not see to that', async () => {
    const trail = await mountMenu();
    // An event from a script dismisses no popover.
    const tap = (target) =>
      target.dispatchEvent(
        new PointerEvent('pointerup', { pointerType: 'touch', bubbles: true, composed: true }),
      );
    await clickAt(part(trail, 'overflow-button'));
    tap(part(trail, 'overflow-menu'));
    expect(isOpen(trail)).to.equal(true);
    tap(document.body);
    expect(isOpen(trail)).to.equal(false);
  });

  for (const modifier of ['ctrlKey', 'altKey', 'metaKey']) {
    it(`leaves an arrow with ${modifier} to the browser`, async () => {
      const trail = await mountMenu();
      const button = part(trail, 'overflow-button');
      button.focus();
      const init = { key: 'ArrowDown', [modifier]: true, bubbles: true, cancelable: true };
      expect([button.dispatchEvent(new KeyboardEvent('keydown', init)), isOpen(trail)]).to.eql([
        true,
        false,
      ]);
    });
  }

  for (const key of ['Enter', ' ']) {
    it(`opens with "${key}", tabs in trail order, and closes when the focus leaves`, async () => {
      const trail = await mountMenu();
      part(trail, 'overflow-button').focus();
      await press(trail, key);
      expect(isOpen(trail)).to.equal(true);
      for (const name of 'BCDE') expect(await press(trail, 'Tab')).to.equal(name);
      expect(isOpen(trail)).to.equal(false);
    });
  }

  it('moves with arrows, Home and End', async () => {
    const trail = await mountMenu();
    part(trail, 'overflow-button').focus();
    const keys = [
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowDown',
      'ArrowUp',
      'Home',
      'End',
      'Escape',
      'ArrowUp',
      'ArrowUp',
      'Escape',
    ];
    const stops = [];
    for (const key of keys) stops.push(await press(trail, key));
    expect(stops.join('')).to.equal('BCDBDBD…DC…');
    expect(isOpen(trail)).to.equal(false);
  });

  it('toggles on a click, and closes on an outside click', async () => {
    const trail = await mountMenu();
    const button = part(trail, 'overflow-button');
    for (const [target, open] of [
      [button, true],
      [button, false],
      [button, true],
      [document.querySelector('input'), false],
    ]) {
      await clickAt(target);
      expect(isOpen(trail)).to.equal(open);
    }
  });

  it('holds the real links, with their handlers and bc-navigate', async () => {
    const trail = await mountMenu();
    const events = record(trail, 'bc-navigate');
    trail.addEventListener('bc-navigate', (event) => event.preventDefault());
    const own = trail.querySelector('a');
    own.addEventListener(
      'click',
      (event) => (event.preventDefault(), events.push({ path: 'own' })),
    );
    for (const target of [trail.children[1], own]) {
      await clickAt(part(trail, 'overflow-button'));
      await clickAt(target);
      expect(isOpen(trail)).to.equal(false);
    }
    expect(events.map(({ path }) => path)).to.eql(['/b', 'own']);
  });

  it('stays open and focused for a new label, and closes on navigation or a move', async () => {
    const trail = await mountMenu();
    part(trail, 'overflow-button').focus();
    await press(trail, 'ArrowDown');
    trail.children[1].textContent = 'New';
    await settled();
    expect([isOpen(trail), textOf(focused(trail))]).to.eql([true, 'New']);
    go('/elsewhere');
    await settled();
    expect([isOpen(trail), textOf(focused(trail))]).to.eql([false, '…']);
    await press(trail, 'Enter');
    trail.parentNode.append(trail);
    await settled();
    expect([isOpen(trail), shown(trail).join('')]).to.eql([false, 'A…EF']);
  });

  it('closes when the room changes, so that the trail can fit again', async () => {
    const trail = await mount(`<bc-trail style="width:130px">${CRUMBS}</bc-trail>`);
    await clickAt(part(trail, 'overflow-button'));
    expect(isOpen(trail)).to.equal(true);
    trail.style.width = '600px';
    await settled();
    expect(shown(trail).join('')).to.equal('ABCTextDEF');
  });

  for (const [corner, dir] of ['top:0;left:0', 'bottom:0;right:0'].flatMap((one) => [
    [one, 'ltr'],
    [one, 'rtl'],
  ])) {
    it(`stays by its button and in the viewport at ${corner}, ${dir}`, async () => {
      document.dir = dir;
      const trail = await mountMenu('', `position:fixed;transform:scale(1);${corner}`);
      trail.children[1].textContent = 'A label that is much wider than the trail itself';
      await settled();
      part(trail, 'overflow-button').focus();
      await press(trail, 'ArrowDown');
      const menu = part(trail, 'overflow-menu').getBoundingClientRect();
      const button = part(trail, 'overflow-button').getBoundingClientRect();
      expect(
        [menu.left, menu.top, innerWidth - menu.right, innerHeight - menu.bottom].filter(
          (gap) => gap < -0.5,
        ),
      ).to.eql([]);
      expect(Math.max(menu.top - button.bottom, button.top - menu.bottom)).to.be.within(-0.5, 10);
      expect(button.left + 5).to.be.within(menu.left, menu.right);
      const link = part(trail, 'overflow-menu').querySelector('li:last-of-type > a');
      const { x, y, width, height } = link.getBoundingClientRect();
      expect(trail.shadowRoot.elementFromPoint(x + width / 2, y + height / 2) === link).to.equal(
        true,
      );
    });
  }

  for (const attributes of ['', 'dir="rtl"', `list="inline"${isLite ? '' : ' reverse'}`]) {
    it(`passes axe closed and open: ${attributes || 'default'}`, async () => {
      const trail = await mountMenu(attributes);
      await expect(trail).to.be.accessible();
      await clickAt(part(trail, 'overflow-button'));
      expect(isOpen(trail)).to.equal(true);
      await expect(trail).to.be.accessible();
    });
  }
});

describe('an open menu', () => {
  it('puts off the fit for a longer label only until it closes', async () => {
    const trail = await mount(
      `<bc-trail style="width:200px">${crumbsOf('Home', 'Garden', 'Tools', 'Saws', 'End')}</bc-trail>`,
    );
    await clickAt(part(trail, 'overflow-button'));
    trail.lastChild.textContent = LONG;
    await settled();
    await press(trail, 'Escape');
    expect(spills(trail)).to.equal(false);
  });

  it('closes with the dialog that it is in', async () => {
    const trail = await mount(`<dialog open><bc-trail max-items="3">${CRUMBS}</bc-trail></dialog>`);
    await clickAt(part(trail, 'overflow-button'));
    trail.parentNode.close();
    await settled();
    expect(isOpen(trail)).to.equal(false);
  });

  it('starts at the right edge of its button in right-to-left text', async () => {
    const trail = await mountMenu('dir="rtl"', 'width:400px');
    await clickAt(part(trail, 'overflow-button'));
    const [menu, button] = ['overflow-menu', 'overflow-button'].map((name) =>
      rectOf(part(trail, name)),
    );
    expect(menu.right).to.be.closeTo(button.right, 1);
  });
});

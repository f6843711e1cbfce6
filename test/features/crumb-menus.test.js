import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { configure, defineSitemap } from 'bc-trail';
import { renderTrail, resolveTrail } from 'bc-trail/server';
import {
  click,
  clickAt,
  deferred,
  errors,
  focused,
  go,
  mount,
  part,
  parts,
  record,
  rectOf,
  settled,
  textOf,
} from '../elements/support.js';

const SIBLINGS = [
  { label: 'Axes', href: '/axes' },
  { label: 'Saws', href: '/saws' },
  { label: 'Spades', href: '/spades' },
];

async function mountWith(menu, attributes = '') {
  const trail = await mount(`<bc-trail ${attributes}></bc-trail>`);
  trail.set([
    { label: 'Home', href: '/' },
    { label: 'Saws', href: '/saws', menu },
    { label: 'End' },
  ]);
  await settled();
  return trail;
}

const toggle = (trail) => clickAt(part(trail, 'menu-button'));
const isOpen = (trail) => [
  part(trail, 'menu').matches(':popover-open'),
  part(trail, 'menu-button').ariaExpanded,
];
const rows = (trail) =>
  [...parts(trail, 'menu-item'), part(trail, 'menu-status')].map(textOf).filter(Boolean);

async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
  await settled();
}

describe("a crumb's menu", () => {
  it('opens beside its crumb, marks that crumb, and stays out of the JSON-LD', async () => {
    const trail = await mountWith(SIBLINGS, 'structured-data');
    expect([part(trail, 'menu-button').ariaLabel, ...isOpen(trail)]).to.eql([
      'Saws, More pages',
      false,
      'false',
    ]);
    await toggle(trail);
    expect([rows(trail), textOf(part(trail, 'selected')), isOpen(trail)]).to.eql([
      ['Axes', 'Saws', 'Spades'],
      'Saws',
      [true, 'true'],
    ]);
    expect(document.querySelector('[data-bc-trail]').text).not.to.include('Axes');
    await expect(trail).to.be.accessible();
    await toggle(trail);
    expect(isOpen(trail)).to.eql([false, 'false']);
  });

  it('comes from markup, a server, labels and a sitemap under a base', async () => {
    const first = async (trail) => (
      await settled(),
      await toggle(trail),
      part(trail, 'menu-item').getAttribute('href')
    );
    expect(await first(await mount(renderTrail([{ label: 'Saws', menu: SIBLINGS }])))).to.equal(
      '/axes',
    );
    await press('Escape');

    const withProperty = await mount('<bc-trail><bc-crumb>Saws</bc-crumb></bc-trail>');
    withProperty.firstElementChild.menu = async () => SIBLINGS;
    expect(await first(withProperty)).to.equal('/axes');
    await press('Escape');

    const labelled = await mount('<bc-trail auto url="/7"></bc-trail>');
    labelled.labels = {
      '/:id': { menu: ({ params }) => [{ label: 'Log', href: `/${params.id}/log` }] },
    };
    expect(await first(labelled)).to.equal('/7/log');
    await press('Escape');

    const mapped = await mount('<bc-trail base="/app/" url="/app/saws"></bc-trail>');
    mapped.sitemap = defineSitemap({ saws: { label: 'Saws', href: '/saws', menu: SIBLINGS } });
    expect(await first(mapped)).to.equal('/app/axes');
  });

  it('sends its links through bc-navigate and navigate, and then closes', async () => {
    const trail = await mountWith(SIBLINGS);
    const [events, paths] = [record(trail, 'bc-navigate'), []];
    configure({ navigate: (path) => paths.push(path) });
    await toggle(trail);
    expect(click(part(trail, 'menu-item'))).to.equal(false);
    await settled();
    expect([events[0].crumb.label, paths, isOpen(trail)]).to.eql([
      'Axes',
      ['/axes'],
      [false, 'false'],
    ]);
  });

  it('loads once, when it is first opened, and says that it waits', async () => {
    const answer = deferred();
    let calls = 0;
    const trail = await mountWith(() => (calls++, answer.promise));
    expect(calls).to.equal(0);
    part(trail, 'menu-button').focus();
    await press('ArrowDown');
    expect(rows(trail)).to.eql(['Loading']);
    answer.resolve(SIBLINGS);
    await settled();
    expect(textOf(focused(trail))).to.equal('Axes');
    await press('Escape', 'ArrowDown');
    expect([rows(trail).length, calls]).to.eql([3, 1]);
  });

  it('says so if it fails or is empty, and tries a failed one again', async () => {
    const answers = [() => Promise.reject(new Error('Offline')), () => []];
    const trail = await mountWith(() => answers.shift()());
    await toggle(trail);
    expect([rows(trail), errors.splice(0)]).to.eql([['Could not load'], ['Offline']]);
    await toggle(trail);
    await toggle(trail);
    expect(rows(trail)).to.eql(['Nothing here']);
  });

  it('closes, and stops loading, on another page', async () => {
    let signal;
    const trail = await mountWith((context) => ((signal = context.signal), deferred().promise));
    await toggle(trail);
    go('/elsewhere');
    await settled();
    expect([signal.aborted, ...isOpen(trail)]).to.eql([true, false, 'false']);
  });

  it('checks each item like a crumb, and a wrong one costs only itself', async () => {
    const trail = await mountWith([
      { label: '<b>Text</b>', href: '/a', icon: '📁' },
      false,
      { href: '/b' },
      { label: 'Script', href: 'javascript:alert(1)' },
      { label: 'Handler', attributes: { onclick: 'alert(1)' } },
      { label: 'Off', href: '/c', disabled: true },
      { label: 'Hidden', if: false },
    ]);
    await toggle(trail);
    expect(parts(trail, 'menu-item').map((item) => `${item.localName} ${textOf(item)}`)).to.eql([
      'a <b>Text</b>📁',
      'span Script',
      'span Off',
    ]);
    expect(errors.splice(0).join()).to.match(/Crumb 3 of the menu of "Saws".*onclick.*javascript:/);
  });

  it('works by keyboard, and gives the focus back', async () => {
    const trail = await mountWith(SIBLINGS);
    part(trail, 'menu-button').focus();
    const reached = [];
    for (const key of ['ArrowUp', 'ArrowDown', 'End', 'Home', 'Tab']) {
      await press(key);
      reached.push(textOf(focused(trail)));
    }
    expect(reached).to.eql(['Spades', 'Axes', 'Spades', 'Axes', 'Saws']);
    await press('Escape');
    expect([focused(trail) === part(trail, 'menu-button'), ...isOpen(trail)]).to.eql([
      true,
      false,
      'false',
    ]);
  });

  it('works from inside the menu of hidden crumbs', async () => {
    const trail = await mountWith(SIBLINGS, 'max-items="2"');
    const outer = part(trail, 'overflow-menu');
    await clickAt(part(trail, 'overflow-button'));
    await toggle(trail);
    part(trail, 'menu-button').focus();
    await press('ArrowDown');
    expect([textOf(focused(trail)), outer.matches(':popover-open')]).to.eql(['Axes', true]);
    await press('Escape');
    expect([focused(trail) === part(trail, 'menu-button'), outer.matches(':popover-open')]).to.eql([
      true,
      true,
    ]);
    await toggle(trail);
    await clickAt(part(trail, 'current'));
    expect([outer.matches(':popover-open'), ...isOpen(trail)]).to.eql([false, false, 'false']);
  });

  for (const [dir, side] of [
    ['ltr', 'right'],
    ['rtl', 'left'],
  ])
    it(`stays on screen and scrolls with 1,000 items, ${dir}`, async () => {
      const many = Array.from({ length: 1000 }, (_, i) => ({
        label: `A folder with a long name ${i}`,
        href: `/${i}`,
      }));
      const trail = await mountWith(many, `dir="${dir}" style="position:fixed;top:0;${side}:0"`);
      await toggle(trail);
      const menu = part(trail, 'menu');
      const { left, right, bottom } = rectOf(menu);
      expect([left >= 0, right <= innerWidth, bottom <= innerHeight, rows(trail).length]).to.eql([
        true,
        true,
        true,
        1000,
      ]);
      part(trail, 'menu-button').focus();
      await press('End');
      expect(menu.scrollTop).to.be.above(1000);
    });
});

describe("a crumb's menu, as the trail changes", () => {
  const linkTo = (label) => [{ label, href: '/x' }];
  async function itemsOf(trail) {
    await toggle(trail);
    const items = rows(trail);
    await toggle(trail);
    return items.join();
  }

  it('has the items of a new context, a new crumb and a new function', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    trail.context = { user: 'alice' };
    trail.add({ label: 'A', menu: async ({ user }) => linkTo(user) });
    await settled();
    const seen = [await itemsOf(trail)];
    let handle;
    for (const change of [
      () => (trail.context = { user: 'bob' }),
      () => (trail.clear(), (handle = trail.add({ label: 'B', menu: () => linkTo('of B') }))),
      () => handle.update({ menu: () => linkTo('updated') }),
    ]) {
      change();
      await settled();
      seen.push(await itemsOf(trail));
    }
    expect(seen).to.eql(['alice', 'bob', 'of B', 'updated']);
  });

  it('gets what a label gets, also in resolveTrail', async () => {
    const crumb = {
      label: 'P',
      only: '/p/:id',
      menu: async ({ params, user }) => linkTo(`${user} ${params.id}`),
    };
    go('/p/7');
    const trail = Object.assign(await mount('<bc-trail></bc-trail>'), {
      context: { user: 'alice' },
      items: [crumb],
    });
    await settled();
    const served = await mount(
      renderTrail(await resolveTrail([crumb], { url: '/p/8', user: 'bob' })),
    );
    expect([await itemsOf(trail), await itemsOf(served)]).to.eql(['alice 7', 'bob 8']);
  });

  it("does not become another crumb's", async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    trail.set([
      { label: 'A', href: '/a' },
      { label: 'B', href: '/b', menu: SIBLINGS },
    ]);
    await settled();
    part(trail, 'menu-button').click();
    await settled();
    trail.add('C', '/c', { menu: linkTo('of C') });
    await settled();
    const open = parts(trail, 'menu').map((menu) => menu.matches(':popover-open'));
    expect([open[1], parts(trail, 'menu-button').map(({ ariaExpanded }) => ariaExpanded)]).to.eql([
      false,
      open.map(String),
    ]);
  });

  it('opens a long list at its selected item, and goes to a name that is typed', async () => {
    const items = Array.from({ length: 78 }, (_, i) => ({ label: `Item ${i}`, href: `/${i}` }));
    const trail = await mountWith(
      items.with(60, SIBLINGS[1]).with(5, SIBLINGS[2]).with(3, SIBLINGS[0]),
    );
    part(trail, 'menu-button').focus();
    await press('ArrowDown');
    const [menu, selected] = [part(trail, 'menu'), part(trail, 'selected')].map(rectOf);
    expect([
      selected.top >= menu.top && selected.bottom <= menu.bottom,
      textOf(focused(trail)),
    ]).to.eql([true, 'Saws']);
    await sendKeys({ type: 'spa' });
    expect(textOf(focused(trail))).to.equal('Spades');
  });
});

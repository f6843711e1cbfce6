import { expect, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { html } from 'lit';
import {
  bodies,
  clickAt,
  copySelection,
  crumbsOf,
  deferred,
  focused,
  ICON,
  isVisible,
  itWithFeatures,
  labels,
  links,
  mount,
  part,
  parts,
  rectOf,
  settled,
  shown,
  textOf,
} from './support.js';

const OWN = '<bc-crumb><a href="/own">Own</a></bc-crumb>';
/** The rules of Tailwind's reset that touch a trail. */
const RESET =
  '@layer base { bc-trail * { margin: 0; padding: 0 } svg { display: block } a { color: inherit; text-decoration: inherit } }';
const styled = (css, markup) => mount(`<style>${css}</style>${markup}`);
const styleOf = (element, ...names) => names.map((name) => getComputedStyle(element)[name]);
const middleOf = ({ top, bottom }) => (top + bottom) / 2;

function textRect(node) {
  const range = document.createRange();
  range.selectNodeContents(node);
  return range.getBoundingClientRect();
}

/** The lightness of a CSS colour, from 0 to 255. */
function lightnessOf(color) {
  const context = Object.assign(document.createElement('canvas').getContext('2d'), {
    fillStyle: color,
  });
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data[1];
}

async function openMenu(trail) {
  part(trail, 'overflow-button').click();
  await settled();
  return part(trail, 'overflow-menu');
}

describe('links', () => {
  it("let the page's rules win, layered or not", async () => {
    const trail = await styled(
      '@layer utilities { .blue { color: rgb(0, 0, 200); padding-left: 16px } }',
      `<bc-trail><bc-crumb><a class="blue" href="/">A</a></bc-crumb>${crumbsOf('B')}</bc-trail>`,
    );
    expect(styleOf(trail.querySelector('a'), 'color', 'paddingLeft')).to.eql([
      'rgb(0, 0, 200)',
      '16px',
    ]);
  });

  itWithFeatures("have one look under the page's a { }, also after a change of theme", async () => {
    const trail = await styled(
      'a { color: rgb(200, 0, 0); text-decoration: none } .dark a { color: rgb(0, 200, 0) }',
      `<bc-trail>${crumbsOf('A')}${OWN}${crumbsOf('B')}</bc-trail>`,
    );
    const looks = () =>
      [part(trail, 'link'), trail.querySelector('a')].map((link) =>
        styleOf(link, 'color', 'textDecorationLine').join(),
      );
    expect(looks()).to.eql(Array(2).fill('rgb(200, 0, 0),none'));
    trail.parentNode.className = 'dark';
    await settled();
    expect(looks()).to.eql(Array(2).fill('rgb(0, 200, 0),none'));
  });

  it('start in line with the text below, and follow text-align', async () => {
    const trail = await mount(
      `<bc-trail style="width:500px">${crumbsOf('Home', 'Tools', 'Saw')}</bc-trail>`,
    );
    const margins = () => [
      textRect(trail.firstChild).left - rectOf(trail).left,
      rectOf(trail).right - rectOf(bodies(trail).at(-1)).right,
    ];
    expect(margins()[0]).to.be.closeTo(0, 0.5);
    trail.parentNode.style.textAlign = 'center';
    expect(margins()[0]).to.be.closeTo(margins()[1], 1);
    trail.parentNode.style.textAlign = 'end';
    expect(margins()[1]).to.be.closeTo(0, 0.5);
  });

  it('tell the current crumb apart, in --bc-current-color', async () => {
    const trail = await mount(
      `<bc-trail link-current style="--bc-current-color: rgb(9, 9, 9)">${crumbsOf('A', 'B')}</bc-trail>`,
    );
    expect(parts(trail, 'link').map((link) => styleOf(link, 'color', 'fontWeight'))).to.eql([
      ['rgb(0, 0, 0)', '400'],
      ['rgb(9, 9, 9)', '600'],
    ]);
  });
});

describe('icons', () => {
  for (const [name, css] of Object.entries({ unstyled: '', 'under a reset': RESET })) {
    it(`sit in one centred row with their word, ${name}`, async () => {
      const trail = await styled(
        css,
        `<bc-trail><bc-crumb href="/">${ICON} Home</bc-crumb><bc-crumb><a href="/a">${ICON}Own</a></bc-crumb>${crumbsOf('B')}</bc-trail>`,
      );
      for (const icon of trail.querySelectorAll('svg')) {
        const word = textRect(icon.nextSibling);
        expect(middleOf(rectOf(icon))).to.be.closeTo(middleOf(word), 1.5);
        expect(word.left - rectOf(icon).right).to.be.within(4, 7);
      }
    });
  }

  itWithFeatures(
    "keep the page's classes and sprites as a separator, or in a Node or template label",
    async () => {
      const trail = await styled(
        '.icon::before { content: ""; display: block; width: 40px; height: 8px }',
        `<svg hidden><symbol id="dot"><rect width="9" height="9" /></symbol></svg>
      <bc-trail><i slot="separator" class="icon"></i></bc-trail>`,
      );
      trail.add(
        Object.assign(document.createElement('span'), { innerHTML: '<i class="icon"></i>' }),
        '/',
      );
      trail.add(html`<i class="icon"></i> B`, '/b');
      trail.add(html`<svg width="9" height="9"><use href="#dot" /></svg> C`);
      await settled();
      for (const element of [...parts(trail, 'separator'), ...parts(trail, 'link')])
        expect(rectOf(element).width).to.be.at.least(40);
      expect(trail.shadowRoot.querySelector('use').getBBox().width).to.equal(9);
    },
  );

  it('stay out of the label', async () => {
    const trail =
      await mount(`<bc-trail><bc-crumb><span aria-hidden="true">home</span> Home</bc-crumb>
      <bc-crumb><svg><title>Spanner</title></svg>Tools<span hidden>x</span><style>b {}</style></bc-crumb><bc-crumb><svg><title>Saw</title></svg></bc-crumb></bc-trail>`);
    expect(labels(trail.crumbs)).to.eql(['Home', 'Tools', 'Saw']);
  });
});

describe('the menu', () => {
  const MENU = `<bc-trail max-items="2">${crumbsOf('A', 'A much wider label')}${OWN}${crumbsOf('B')}</bc-trail>`;

  for (const [css, isDark] of [
    ['bc-trail { color: #fff; --bc-link-color: #fff }', false],
    ['a, bc-crumb, bc-trail::part(link) { color: #fff }', false],
    ['bc-trail { --bc-menu-background: #112 }', true],
    ['bc-trail { --bc-menu-color: #eee }', true],
    ['bc-trail { --bc-menu-color: #eee; --bc-menu-background: #112; --bc-link-color: #000 }', true],
  ]) {
    it(`has colours that are a pair with ${css}`, async () => {
      const trail = await styled(css, MENU);
      const menu = await openMenu(trail);
      const background = lightnessOf(styleOf(menu, 'backgroundColor')[0]);
      expect(background < 128).to.equal(isDark);
      for (const link of [menu.querySelector('a'), trail.querySelector('a')])
        expect(Math.abs(lightnessOf(styleOf(link, 'color')[0]) - background)).to.be.above(180);
    });
  }

  for (const css of ['', RESET]) {
    it(`has links that fill their rows${css && ', under a reset'}`, async () => {
      const trail = await styled(css, MENU);
      const menu = await openMenu(trail);
      const sizeOf = (element) => [rectOf(element).width, rectOf(element).height].map(Math.round);
      expect([menu.querySelector('a'), trail.querySelector('a')].map(sizeOf)).to.eql(
        [...menu.children].map(sizeOf),
      );
    });
  }

  for (const attributes of ['', 'dir="rtl"', 'style="zoom:1.5"']) {
    it(`opens by its button without anchor positioning: ${attributes || 'default'}`, async () => {
      const trail = await styled(
        'bc-trail::part(overflow-menu) { position-area: none !important; position-anchor: --none !important; position-try: none !important }',
        `<div style="margin: 60px 200px">${MENU.replace('max-items', `${attributes} max-items`)}</div>`,
      );
      const [menu, button] = [
        rectOf(await openMenu(trail)),
        rectOf(part(trail, 'overflow-button')),
      ];
      const side = attributes.includes('rtl') ? 'right' : 'left';
      expect(menu[side]).to.be.closeTo(button[side], 1);
      expect(menu.top - button.bottom).to.be.within(0, 7);
    });
  }

  it("keeps its distance from the screen's edge", async () => {
    const trail = await mount(`<div style="position:fixed;right:0;top:0">${MENU}</div>`);
    expect(
      document.documentElement.clientWidth - rectOf(await openMenu(trail)).right,
    ).to.be.at.least(7.5);
  });
});

describe('a drop-down in a crumb', () => {
  const SIBLINGS = `<bc-crumb><a href="/saws">Saws</a><button popovertarget="siblings" aria-label="Other tools">▾</button>
    <ul id="siblings" popover><li><a href="/axes">Axes</a></li></ul></bc-crumb>`;

  it("is no part of the crumb's label or address, and is never wrapped in a link", async () => {
    const trail =
      await mount(`<bc-trail>${SIBLINGS}<bc-crumb href="/saws"><details><summary>Saws</summary><a href="/axes">Axes</a></details></bc-crumb>
      <bc-crumb href="/saws"><button aria-expanded="false">Saws</button><div><a href="/axes">Axes</a></div></bc-crumb>${crumbsOf('End')}</bc-trail>`);
    expect([links(trail.crumbs).slice(0, 3), parts(trail, 'link').length]).to.eql([
      Array(3).fill('Saws /saws'),
      0,
    ]);
  });

  for (const width of [700, 200]) {
    itWithFeatures(`shows when it is positioned, at ${width} px`, async () => {
      const trail =
        await mount(`<bc-trail style="width:${width}px">${crumbsOf('Home')}<bc-crumb><details open style="position:relative"><summary>Saws and other blades</summary>
        <p style="position:absolute;margin:0;width:400px;height:60px">Axes</p></details></bc-crumb>${crumbsOf('End')}</bc-trail>`);
      const { left, right, bottom } = rectOf(trail.querySelector('p'));
      for (const x of [left + 5, right - 5])
        expect(document.elementFromPoint(x, bottom - 5).localName).to.equal('p');
    });
  }

  it('works from inside the menu, by pointer and keyboard', async () => {
    const trail = await mount(
      `<bc-trail max-items="2">${crumbsOf('Home')}${SIBLINGS}${crumbsOf('End')}</bc-trail>`,
    );
    const menu = await openMenu(trail);
    const states = () =>
      [menu, trail.querySelector('ul')].map((one) => one.matches(':popover-open'));
    await clickAt(trail.querySelector('button'));
    expect(states()).to.eql([true, true]);
    await expect(trail).to.be.accessible();
    trail.querySelector('button').focus();
    await sendKeys({ press: 'Tab' });
    await settled();
    expect([textOf(focused(trail)), ...states()]).to.eql(['Axes', true, true]);
    await sendKeys({ press: 'Escape' });
    await settled();
    expect(states()).to.eql([true, false]);
  });
});

describe('for every reader', () => {
  itWithFeatures('mirrors separators under CSS direction too', async () => {
    const trail = await mount(
      `<bc-trail style="direction:rtl">${crumbsOf('A', 'B')}</bc-trail><bc-trail style="direction:rtl" separator="→">${crumbsOf('A', 'B')}</bc-trail>`,
    );
    // The browser mirrors a chevron in right-to-left text, but not an arrow.
    expect(
      [trail, trail.nextSibling].map((one) =>
        styleOf(part(one, 'separator'), 'direction', 'scale'),
      ),
    ).to.eql([
      ['rtl', 'none'],
      ['ltr', '-1 1'],
    ]);
  });

  itWithFeatures('gives a pending label its own look, aria-busy and a name', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    const answer = deferred();
    trail.add(() => answer.promise, '/a');
    trail.add(() => answer.promise, '/b', { placeholder: 'Order' });
    trail.add(() => answer.promise);
    await settled();
    expect(
      parts(trail, 'pending').map((body) => [
        body.getAttribute('aria-busy'),
        body.getAttribute('aria-label'),
      ]),
    ).to.eql([
      ['true', 'Loading'],
      ['true', null],
      ['true', 'Loading'],
    ]);
    expect(rectOf(part(trail, 'pending')).width).to.be.above(60);
    await expect(trail).to.be.accessible();
    answer.resolve('Done');
    await waitUntil(() => shown(trail)[0] === 'Done');
    expect(
      trail.shadowRoot.querySelectorAll('[part~=pending],[aria-busy],[role=img]'),
    ).to.have.length(0);
  });

  itWithFeatures('gives a cut link its full name once', async () => {
    const trail = await mount(
      `<bc-trail max-length="4">${crumbsOf('Garden tools', 'B')}</bc-trail>`,
    );
    const link = part(trail, 'link');
    expect([link.title, link.hasAttribute('aria-label'), isVisible(trail.firstChild)]).to.eql([
      'Garden tools',
      false,
      false,
    ]);
  });

  it('numbers the landmarks of unnamed trails, while there are several', async () => {
    const trail = await mount(
      ['', 'label="Files"', '']
        .map((name) => `<bc-trail ${name}>${crumbsOf('A')}</bc-trail>`)
        .join(''),
    );
    const box = trail.parentNode;
    const names = () => [...box.children].map((one) => one.getAttribute('aria-label'));
    expect(names()).to.eql(['Breadcrumb 1', 'Files', 'Breadcrumb 2']);
    trail.remove();
    await settled();
    expect(names()).to.eql(['Files', 'Breadcrumb']);
  });

  for (const [name, select, expected] of [
    [
      'the trail',
      (selection, trail) => selection.selectAllChildren(trail.parentNode),
      'Home › Garden › Tools › Saw',
    ],
    [
      'more than the trail',
      (selection, trail) => (
        trail.after('Words after'),
        selection.selectAllChildren(trail.parentNode)
      ),
      '',
    ],
    ['one crumb', (selection, trail) => selection.selectAllChildren(trail.firstChild), ''],
  ]) {
    itWithFeatures(
      `${expected ? 'copies one line for' : 'leaves the browser to copy'} ${name}`,
      async () => {
        const trail = await mount(
          `<bc-trail max-items="3">${crumbsOf('Home', 'Garden', 'Tools', 'Saw')}</bc-trail>`,
        );
        select(getSelection(), trail);
        expect(copySelection()).to.equal(expected);
      },
    );
  }
});

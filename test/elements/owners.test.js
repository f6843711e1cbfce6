import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { BcTrail } from 'bc-trail';
import { css } from 'lit';
import {
  bodies,
  crumbsOf,
  errors,
  focused,
  itWithFeatures,
  LONG,
  mount,
  openFrame,
  part,
  parts,
  record,
  rectOf,
  settled,
  shown,
  spills,
  textOf,
} from './support.js';

const MENU = `<bc-trail max-items="2">${crumbsOf('A', 'B', 'C')}</bc-trail>`;

describe('the page and its owners', () => {
  it("keeps the menu's Escape from a dialog's script", async () => {
    const trail = await mount(MENU);
    const heard = [];
    const hear = ({ key }) => heard.push(key);
    // Radix listens here, and Bootstrap on the dialog.
    document.addEventListener('keydown', hear, true);
    part(trail, 'overflow-button').focus();
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: 'Escape' });
    await settled();
    expect([heard, shown(trail)]).to.eql([['Enter'], ['A', '…', 'C']]);
    await sendKeys({ press: 'Escape' });
    document.removeEventListener('keydown', hear, true);
    expect(heard).to.eql(['Enter', 'Escape']);
  });

  for (const [background, isDark] of [
    ['oklch(0.15 0 0)', true],
    ['#fafafa', false],
    ['#0001', false],
  ]) {
    it(`has a ${isDark ? 'dark' : 'light'} menu on ${background}`, async () => {
      const trail = await mount(`<div style="background:${background}"><p>${MENU}</p></div>`);
      part(trail, 'overflow-button').click();
      await settled();
      const canvas = document.createElement('canvas').getContext('2d');
      const { backgroundColor, color } = getComputedStyle(part(trail, 'overflow-menu'));
      const areDark = [backgroundColor, color].map((fillStyle) => {
        Object.assign(canvas, { fillStyle }).fillRect(0, 0, 1, 1);
        return canvas.getImageData(0, 0, 1, 1).data[1] < 128;
      });
      expect(areDark).to.eql([isDark, !isDark]);
    });
  }

  for (const [kind, crumb] of Object.entries({
    made: `<bc-crumb href="/a">${LONG}</bc-crumb>`,
    own: `<bc-crumb><a href="/a">${LONG}</a></bc-crumb>`,
  })) {
    it(`shows a shortened ${kind} link in full while the keyboard is on it`, async () => {
      const trail = await mount(
        `<input aria-label="Before"><bc-trail style="width:320px;letter-spacing:.12em;word-spacing:.16em">${crumb}${crumbsOf('End')}</bc-trail><input aria-label="After">`,
      );
      const height = trail.offsetHeight;
      trail.previousSibling.focus();
      await sendKeys({ press: 'Tab' });
      await settled();
      const link = focused(trail);
      expect([
        textOf(link),
        link.scrollWidth <= link.clientWidth + 1,
        spills(trail),
        trail.offsetHeight > height,
      ]).to.eql([LONG, true, false, true]);
      await sendKeys({ press: 'Tab' });
      await settled();
      expect([trail.offsetHeight, spills(trail)]).to.eql([height, false]);
    });
  }

  itWithFeatures(
    'shows a link that max-length cuts in full while the keyboard is on it',
    async () => {
      const trail = await mount(
        `<input aria-label="Before"><bc-trail max-length="4">${crumbsOf('Garden tools', 'End')}</bc-trail>`,
      );
      const { width } = rectOf(bodies(trail)[0]);
      trail.previousSibling.focus();
      await sendKeys({ press: 'Tab' });
      await settled();
      expect(rectOf(bodies(trail)[0]).width).to.be.above(width * 1.5);
    },
  );

  it('applies the styles of a subclass, over its own', async () => {
    customElements.define(
      'own-trail',
      class extends BcTrail {
        static styles = css`a { color: rgb(1, 2, 3); }`;
      },
    );
    const box = (await mount(`<own-trail>${crumbsOf('A', 'B')}</own-trail><bc-trail></bc-trail>`))
      .parentNode;
    const style = getComputedStyle(part(box.firstChild, 'link'));
    expect([style.color, style.minWidth]).to.eql(['rgb(1, 2, 3)', '24px']);
  });

  it("lets the page's rules win over base.css, layered or not", async () => {
    const page = await openFrame(`<link rel="stylesheet" href="/dist/base.css">
      <style>@layer utilities { .hidden { display: none } } :where(.away) { display: none }</style>
      <bc-trail class="hidden">${crumbsOf('A')}</bc-trail><bc-trail class="away">${crumbsOf('A')}</bc-trail>`);
    expect([...page.querySelectorAll('bc-trail')].map(({ offsetHeight }) => offsetHeight)).to.eql([
      0, 0,
    ]);
  });
});

describe('crumbs as apps write them', () => {
  it('skips false and null, and has a missing label wait with its placeholder', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    trail.items = [
      { label: 'A', href: '/' },
      false,
      null,
      { label: undefined, placeholder: 'Project' },
    ];
    await settled();
    expect([shown(trail), parts(trail, 'pending').map(textOf)]).to.eql([
      ['A', 'Project'],
      ['Project'],
    ]);
  });

  it('fires no change for equal data in a new object, but hands that object back', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    const changes = record(trail, 'bc-change');
    for (const id of [1, 1, 2]) {
      const data = { id, open() {} };
      data.self = data;
      trail.items = [{ label: 'A', data }];
      await trail.updateComplete;
      expect(trail.crumbs[0].data).to.equal(data);
    }
    expect(changes).to.have.length(2);
  });

  class Sealed {
    #id;
    constructor(id) {
      this.#id = id;
    }
    get id() {
      return this.#id;
    }
  }
  for (const [kind, make, ids] of [
    ['Date', (id) => new Date(id), [1, 1, 2]],
    ['URL', (id) => new URL(`https://site.test/${id}`), [1, 1, 2]],
    ['Map', (id) => new Map([['id', { id }]]), [1, 1, 2]],
    ['Set', (id) => new Set([id]), [1, 1, 2]],
    [
      'value twelve levels down',
      (id) =>
        Array(12)
          .fill()
          .reduce((inner) => ({ inner }), id),
      [1, 1, 2],
    ],
    [
      'value beside a getter that throws',
      (id) => ({
        id,
        get broken() {
          throw new Error('No');
        },
      }),
      [1, 1, 2],
    ],
    ['object with private fields', (id) => new Sealed(id), [1, 2]],
  ]) {
    it(`fires a change for another ${kind} in data`, async () => {
      const trail = await mount('<bc-trail></bc-trail>');
      const changes = record(trail, 'bc-change');
      for (const id of ids) {
        trail.items = [{ label: 'A', data: { value: make(id), tags: [], query: {} } }];
        await trail.updateComplete;
      }
      expect(changes).to.have.length(2);
    });
  }

  it('reads each field of cyclic data once, and stops in data without end', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    let reads = 0;
    const counted = (target) =>
      new Proxy(target, { get: (...args) => (reads++, Reflect.get(...args)) });
    const cyclic = () => {
      const data = counted({});
      for (let i = 0; i < 30; i++) data[i] = data;
      return data;
    };
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    const changes = record(trail, 'bc-change');
    for (const make of [cyclic, cyclic, endless, endless]) {
      trail.items = [{ label: 'A', data: make() }];
      await trail.updateComplete;
    }
    expect(changes).to.have.length(3);
    expect(reads).to.be.below(200);
  });

  itWithFeatures('reports onClick, with the form that works', async () => {
    const trail = await mount('<bc-trail></bc-trail>');
    trail.add({ label: 'Drive', onClick() {} });
    await settled();
    expect(errors.splice(0).join())
      .to.include('Crumb 1 ("Drive") has onClick')
      .and.include('<button>');
  });

  it('keeps the focus on its crumb when all children are replaced', async () => {
    const html = (...names) =>
      names.map((name) => `<bc-crumb><a href="/${name}">${name}</a></bc-crumb>`).join('');
    const trail = await mount(`<bc-trail>${html('A', 'B', 'C')}</bc-trail>`);
    trail.querySelector('[href="/B"]').focus();
    await settled();
    trail.innerHTML = html('X', 'A', 'B', 'D');
    await settled();
    expect(document.activeElement === trail.querySelector('[href="/B"]')).to.equal(true);
  });

  it('keeps the focus when its own button goes', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb><button>Drive</button></bc-crumb>${crumbsOf('Folder')}</bc-trail>`,
    );
    const button = trail.querySelector('button');
    button.onclick = () => (trail.innerHTML = '<bc-crumb>Drive</bc-crumb>');
    button.focus();
    await sendKeys({ press: 'Enter' });
    await settled();
    expect(focused(trail) === part(trail, 'current')).to.equal(true);
  });

  it('names an own link only while it does not spell out its label', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb label="A"><a href="/">A</a></bc-crumb>${crumbsOf('B')}</bc-trail>`,
    );
    const link = trail.querySelector('a');
    // Only the need for a name changes: the label and the link stay.
    for (const [text, name] of [
      ['★', 'A'],
      ['A', null],
    ]) {
      link.firstChild.data = text;
      await trail.updateComplete;
      expect(link.getAttribute('aria-label')).to.equal(name);
    }
  });
});

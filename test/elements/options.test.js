import { expect } from '@open-wc/testing';
import { configure } from 'bc-trail';
import { html } from 'lit/html.js';
import {
  bodies,
  crumbsOf,
  errors,
  itWithFeatures,
  labels,
  mount,
  part,
  parts,
  settled,
  shown,
  textOf,
} from './support.js';

const ABC = crumbsOf('A', 'B', 'C');

describe('options', () => {
  it('repeats a text or slotted separator, or none', async () => {
    const trail = await mount(`<bc-trail separator="<b>">${ABC}</bc-trail>`);
    const signs = async () => (await trail.updateComplete, parts(trail, 'separator').map(textOf));
    expect(await signs()).to.eql(['<b>', '<b>']);
    trail.separator = '';
    expect(await signs()).to.eql([]);
    trail.insertAdjacentHTML('beforeend', '<i slot="separator">→</i>');
    expect(await signs()).to.eql(['→', '→']);
    trail.lastChild.textContent = '»';
    expect(await signs()).to.eql(['»', '»']);
  });

  for (const [list, selector] of [
    ['ul', 'ul>li'],
    ['inline', '[role=none]>[part=item]'],
  ]) {
    it(`renders list="${list}"`, async () => {
      const trail = await mount(`<bc-trail list="${list}" label="Path">${ABC}</bc-trail>`);
      expect(trail.shadowRoot.querySelectorAll(selector)).to.have.length(3);
      expect(trail.getAttribute('aria-label')).to.equal('Path');
      await expect(trail).to.be.accessible();
    });
  }

  itWithFeatures('shows pretext and posttext from attributes or slots', async () => {
    const trail = await mount(
      `<bc-trail pretext="At" posttext="unused">${ABC}<b slot="posttext">End</b></bc-trail>`,
    );
    expect([part(trail, 'pretext'), part(trail, 'posttext')].map(textOf)).to.eql(['At', 'End']);
    expect(shown(trail)).to.eql(['A', 'B', 'C']);
  });

  itWithFeatures('leaves no landmark when empty, or single with hide-single', async () => {
    const trail = await mount('<bc-trail hide-single pretext="At"></bc-trail>');
    for (const count of [0, 0, 1]) {
      expect(parts(trail, 'nav')).to.have.length(count);
      expect(trail.offsetHeight > 0).to.equal(count > 0);
      trail.add('A');
      await settled();
    }
  });

  itWithFeatures('reverses what shows, but not the data', async () => {
    const trail = await mount(`<bc-trail reverse>${ABC}</bc-trail>`);
    expect([shown(trail), labels(trail.crumbs)]).to.eql([
      ['C', 'B', 'A'],
      ['A', 'B', 'C'],
    ]);
    const [c, b, a] = bodies(trail);
    const [first, second] = parts(trail, 'separator');
    const lefts = [c, first, b, second, a].map((element) => element.getBoundingClientRect().left);
    expect(lefts).to.eql(lefts.toSorted((x, y) => x - y));
  });

  itWithFeatures('cuts labels by graphemes, and keeps the full text', async () => {
    const family = '👨‍👩‍👧';
    const trail = await mount(`<bc-trail max-length="3">${crumbsOf('Garden', 'Saw')}</bc-trail>`);
    trail.add(family.repeat(4));
    await settled();
    const cut = (body) => [
      /"(.+?)"/.exec(
        getComputedStyle(body, '::before').content.replace(
          /attr\(.*?\)/,
          `"${body.dataset.shown}"`,
        ),
      )?.[1],
      body.title,
      textOf(body.querySelector('slot')),
    ];
    expect(bodies(trail).map(cut)).to.eql([
      ['Ga…', 'Garden', 'Garden'],
      [undefined, '', 'Saw'],
      [`${family}${family}…`, family.repeat(4), family.repeat(4)],
    ]);
    expect(bodies(trail)[0].offsetWidth).to.be.below(55);
    await expect(trail).to.be.accessible();
  });

  itWithFeatures('holds a crumb with its own link to about max-length', async () => {
    const text = 'A very long label in its own link';
    const trail = await mount(
      `<bc-trail max-length="5"><bc-crumb><a href="/">${text}</a></bc-crumb></bc-trail>`,
    );
    expect(bodies(trail)[0].offsetWidth).to.be.below(70);
    expect(bodies(trail)[0].title).to.equal(text);
  });

  itWithFeatures("capitalizes without editing the author's text", async () => {
    const trail = await mount(
      `<bc-trail capitalize>${crumbsOf('home')}</bc-trail><bc-trail>${crumbsOf('Home')}</bc-trail>`,
    );
    expect([labels(trail.crumbs), trail.textContent]).to.eql([['Home'], 'home']);
    expect(bodies(trail)[0].offsetWidth).to.equal(bodies(trail.nextSibling)[0].offsetWidth);
  });

  // Safari does not carry ::first-letter through a slot.
  if (!navigator.vendor.startsWith('Apple'))
    itWithFeatures("capitalizes a crumb's own link", async () => {
      const own = (text) => `<bc-crumb><a href="/">${text}</a></bc-crumb>${crumbsOf('B')}`;
      const trail = await mount(
        `<bc-trail capitalize>${own('garden')}</bc-trail><bc-trail>${own('Garden')}</bc-trail>`,
      );
      expect(bodies(trail)[0].offsetWidth).to.equal(bodies(trail.nextSibling)[0].offsetWidth);
    });

  it('marks links to other origins', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb href="https://other.test/">Out</bc-crumb>${ABC}</bc-trail>`,
    );
    expect(parts(trail, 'external').map(textOf)).to.eql(['Out']);
  });

  itWithFeatures('shows what renderCrumb gives, and the label if it throws', async () => {
    const trail = await mount(`<bc-trail>${ABC}</bc-trail>`);
    trail.renderCrumb = ({ label }, index) => {
      if (index === 2) throw new Error('broken');
      return index ? `<${label}>` : html`<em>${label}!</em>`;
    };
    await settled();
    expect(shown(trail)).to.eql(['A!', '<B>', 'C']);
    expect(errors.splice(0)).to.eql(['broken']);
  });

  itWithFeatures('follows a URL that is edited and set again', async () => {
    const trail = await mount('<bc-trail auto></bc-trail>');
    const url = (trail.url = new URL('/tools', location.href));
    await settled();
    url.pathname = '/seeds';
    trail.url = url;
    await settled();
    expect(shown(trail)).to.eql(['Home', 'Seeds']);
  });

  it('keeps as many crumbs at the end as keep-end says', async () => {
    const trail = await mount(
      `<bc-trail max-items="4" keep-start="2" keep-end="4">${crumbsOf(...'ABCDEFG')}</bc-trail>`,
    );
    expect(shown(trail)).to.eql(['…', 'D', 'E', 'F', 'G']);
  });

  it("follows the site's defaults where it sets nothing itself", async () => {
    const trail = await mount(`<bc-trail list="ol">${ABC}</bc-trail>`);
    configure({ defaults: { separator: '/', list: 'ul' } });
    await trail.updateComplete;
    expect([textOf(part(trail, 'separator')), part(trail, 'list').localName]).to.eql(['/', 'ol']);
    trail.removeAttribute('list');
    expect(trail.list).to.equal('ul');
  });
});

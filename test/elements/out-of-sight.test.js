import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import {
  clickAt,
  crumbsOf,
  errors,
  focused,
  itWithFeatures,
  labels,
  LONG,
  mount,
  openFrame,
  part,
  parts,
  rectOf,
  SCRIPT,
  settled,
  shown,
} from './support.js';

describe('a crumb that a style hides', () => {
  it('is left out as with hidden, until its own style shows it', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb href="/a" style="display:none">A</bc-crumb>${crumbsOf('B', 'C')}</bc-trail>`,
    );
    expect([shown(trail), labels(trail.crumbs)]).to.eql([
      ['B', 'C'],
      ['B', 'C'],
    ]);
    trail.firstChild.style.display = '';
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['A', 'B', 'C']);
  });

  it("follows a media query, and gets no second separator from Bootstrap's classes", async () => {
    const crumbs = ['A', 'B', 'C'].map(
      (name) =>
        `<bc-crumb class="breadcrumb-item ${name === 'B' ? 'd-none d-sm-inline' : ''}" href="/${name}">${name}</bc-crumb>`,
    );
    const page = await openFrame(
      `<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">${SCRIPT}<bc-trail>${crumbs.join('')}</bc-trail>`,
      400,
    );
    const trail = page.querySelector('bc-trail');
    const seen = [];
    for (const width of [400, 700, 400]) {
      page.defaultView.frameElement.style.width = `${width}px`;
      await settled();
      await settled();
      seen.push(
        `${shown(trail).join('')} ${labels(trail.crumbs).join('')} ${parts(trail, 'separator').length}`,
      );
    }
    expect([seen, [...page.defaultView.errors]]).to.eql([['AC AC 1', 'ABC ABC 2', 'AC AC 1'], []]);
    expect(getComputedStyle(trail.lastChild, '::before').content).to.equal('none');
  });
});

describe('a trail with nothing to show', () => {
  itWithFeatures('takes no room, whatever its padding or theme', async () => {
    const page =
      await openFrame(`<link rel="stylesheet" href="/dist/base.css"><link rel="stylesheet" href="/dist/themes/bootstrap.css">
      <style>bc-trail { padding: 7px; border: 1px solid }</style>${SCRIPT}
      <div style="display:flow-root"><bc-trail items="[]"></bc-trail><bc-trail hide-single>${crumbsOf('A')}</bc-trail></div>`);
    expect(page.querySelector('div').offsetHeight).to.equal(0);
    page.querySelector('bc-trail').add('A');
    await settled();
    expect(page.querySelector('div').offsetHeight).to.be.above(40);
  });
});

describe('a shortened crumb without a link', () => {
  const mountLong = () =>
    mount(
      `<bc-trail style="width:320px">${crumbsOf('Home')}<bc-crumb>${LONG}</bc-crumb></bc-trail><button>Below</button>`,
    );
  const isWhole = (trail) =>
    part(trail, 'current').scrollWidth <= part(trail, 'current').clientWidth;

  it('unfolds for a press', async () => {
    const trail = await mountLong();
    expect(isWhole(trail)).to.equal(false);
    await clickAt(part(trail, 'current'));
    expect(isWhole(trail)).to.equal(true);
  });

  it('unfolds for the keyboard, and lets a click below it arrive', async () => {
    const trail = await mountLong();
    part(trail, 'link').focus();
    await sendKeys({ press: 'Tab' });
    await settled();
    expect([focused(trail) === part(trail, 'current'), isWhole(trail)]).to.eql([true, true]);
    let clicks = 0;
    trail.nextSibling.onclick = () => clicks++;
    const { x, bottom } = rectOf(trail.nextSibling);
    await sendMouse({ type: 'move', position: [Math.round(x + 5), Math.round(bottom - 4)] });
    await sendMouse({ type: 'down' });
    await settled();
    await sendMouse({ type: 'up' });
    await settled();
    expect([clicks, isWhole(trail)]).to.eql([1, false]);
  });
});

describe('a trail in an unusual place', () => {
  it('shows its labels in a declarative shadow root, and says what to do', async () => {
    const page = await openFrame(
      `<bc-trail><template shadowrootmode="open"><slot></slot></template>${crumbsOf('A', 'B')}</bc-trail>${SCRIPT}`,
    );
    expect(shown(page.querySelector('bc-trail'))).to.eql(['A', 'B']);
    expect(page.defaultView.errors.join()).to.include('declarative shadow root');
  });

  it('works in a document without a window, and back in one', async () => {
    const trail = await mount(`<bc-trail>${crumbsOf('A')}</bc-trail>`);
    const box = trail.parentNode;
    document.implementation.createHTMLDocument().body.append(trail);
    trail.add('B');
    await trail.updateComplete;
    expect([labels(trail.crumbs), errors]).to.eql([['A', 'B'], []]);
    box.append(trail);
    await settled();
    expect([shown(trail), getComputedStyle(part(trail, 'nav')).display]).to.eql([
      ['A', 'B'],
      'grid',
    ]);
  });
});

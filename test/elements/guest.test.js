import { expect, waitUntil } from '@open-wc/testing';
import { renderTrail } from 'bc-trail/server';
import {
  ariaCurrent,
  crumbsOf,
  itWithFeatures,
  labels,
  mount,
  openFrame,
  part,
  parts,
  SCRIPT,
  settled,
  shown,
  currentOf,
} from './support.js';

describe("on someone else's page", () => {
  for (const charset of ['windows-1252', 'gbk', 'shift_jis']) {
    itWithFeatures(`reads the same in ${charset}`, async () => {
      const withoutCharset = async (path, type) =>
        URL.createObjectURL(new Blob([await (await fetch(path)).arrayBuffer()], { type }));
      const html = `<!doctype html><html lang="ja"><meta charset="${charset}">
        <link rel="stylesheet" href="${await withoutCharset('/dist/base.css', 'text/css')}">
        <script src="${await withoutCharset('/dist/bc-trail.min.js', 'text/javascript')}"></script>
        <bc-trail auto url="/a/b" max-items="2"></bc-trail>`;
      const frame = (await mount('<iframe></iframe><bc-trail></bc-trail>')).previousSibling;
      await new Promise((onload) =>
        Object.assign(frame, {
          onload,
          src: URL.createObjectURL(new Blob([html], { type: 'text/html' })),
        }),
      );
      await settled();
      const trail = frame.contentDocument.querySelector('bc-trail');
      expect(frame.contentDocument.characterSet.toLowerCase()).to.equal(charset);
      expect(shown(trail)).to.eql(['ホーム', '…', 'B']);
      expect(getComputedStyle(part(trail, 'separator'), '::before').content).to.equal('"›"');
    });
  }

  for (const clash of [
    '<script>var navigation = {}</script>',
    '<script>function navigation() {} var Navigation = 1, performance = {}</script>',
    '<nav id="navigation"></nav><p id="BcTrail"></p><form name="host"></form>',
    '<script>var Node = {}, Text = 1, name = 2, origin = 3, parent = 4</script>',
  ]) {
    it(`works beside ${clash}`, async () => {
      const page = await openFrame(
        `${clash}${SCRIPT}<bc-trail>${crumbsOf('A', '<b>B</b>')}</bc-trail>`,
      );
      const { errors, BcTrail } = page.defaultView;
      expect([shown(page.querySelector('bc-trail')), [...errors], typeof BcTrail.configure]).to.eql(
        [['A', 'B'], [], 'function'],
      );
    });
  }

  it('marks the current crumb again when a morph takes the mark off', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb><a href="/">A</a></bc-crumb><bc-crumb label="B"><a href="/b">★</a></bc-crumb></bc-trail>`,
    );
    const [first, last] = trail.querySelectorAll('a');
    last.removeAttribute('aria-current');
    last.removeAttribute('aria-label');
    first.setAttribute('aria-current', 'page');
    await settled();
    expect([
      ariaCurrent(trail).length,
      last.getAttribute('aria-current'),
      last.getAttribute('aria-label'),
    ]).to.eql([1, 'page', 'B']);
  });

  it("gives the author's nodes back as they were", async () => {
    const html =
      '<bc-crumb><a href="/" aria-current="true">A</a></bc-crumb><bc-crumb label="B"><a href="/b" aria-label="Own">★</a></bc-crumb>';
    const trail = await mount(`<bc-trail>${html}</bc-trail>`);
    expect(trail.innerHTML).not.to.equal(html);
    trail.remove();
    await settled();
    expect(trail.innerHTML).to.equal(html);
  });

  itWithFeatures('shows new labels after a page translator has replaced its text', async () => {
    const trail = await mount('<bc-trail auto url="/a/b" pretext="At" separator="/"></bc-trail>');
    const walker = document.createTreeWalker(trail.shadowRoot, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'x' }));
    Object.assign(trail, { url: '/c/d', pretext: 'In', separator: '>' });
    await settled();
    expect([
      ...shown(trail),
      part(trail, 'pretext').textContent,
      part(trail, 'separator').textContent,
    ]).to.eql(['x', 'C', 'D', 'In', '>']);
  });

  itWithFeatures('works after a move into a frame, and back', async () => {
    const page = await openFrame('<html lang="de"><title>Frame</title>', 200);
    const trail = await mount(
      `<bc-trail page-title>${crumbsOf('Home', 'Garden', 'Tools')}<bc-crumb><a href="/s">Saws</a></bc-crumb></bc-trail>`,
    );
    const box = trail.parentNode;
    page.body.append(trail);
    trail.add('Saw');
    await waitUntil(() => shown(trail).includes('…'));
    expect([
      shown(trail).slice(-2),
      page.title,
      getComputedStyle(part(trail, 'item')).display,
    ]).to.eql([['Saws', 'Saw'], 'Saw', 'flex']);
    expect(getComputedStyle(trail.querySelector('a')).color).to.equal('rgb(0, 0, 0)');
    part(trail, 'overflow-button').click();
    expect(shown(trail)).to.include('Garden');

    box.append(trail);
    await waitUntil(() => !parts(trail, 'overflow-button').length);
    expect([shown(trail).length, page.title]).to.eql([5, 'Frame']);
  });

  for (const [name, html] of [
    ['without the script', ''],
    ['with a script of its own', SCRIPT],
  ]) {
    it(`shows the crumbs that it gets in a frame ${name}`, async () => {
      const page = await openFrame(`<body>${html}`);
      const trail = page.body.appendChild(await mount(`<bc-trail>${crumbsOf('A')}</bc-trail>`));
      trail.append(Object.assign(document.createElement('bc-crumb'), { textContent: 'B' }));
      await settled();
      trail.insertAdjacentHTML(
        'beforeend',
        '<bc-crumb current><a href="/c">C</a></bc-crumb>' + crumbsOf('D'),
      );
      await settled();
      expect([
        shown(trail),
        currentOf(trail.crumbs),
        trail.crumbs[3].href,
        [...page.defaultView.errors],
      ]).to.eql([['A', 'B', 'C', 'D'], 'C', '/d', []]);
    });
  }

  itWithFeatures(
    'takes hand-written crumbs that a server has marked as placeholders for such',
    async () => {
      const html = renderTrail(
        [
          { label: 'A', href: '/' },
          { label: 'B', href: '/b' },
          { label: () => {}, placeholder: 'C' },
        ],
        { onError() {} },
      );
      const trail = await mount(html.replace('<bc-trail', '<bc-trail structured-data'));
      expect(labels(trail.crumbs)).to.eql(['A', 'B', 'C']);
      expect(document.querySelector('[data-bc-trail]').text).not.to.include('"C"');
    },
  );
});

describe('without the Navigation API', () => {
  /** A page of its own, since `srcdoc` has no address to change. */
  async function openPage() {
    const frame = (await mount('<iframe></iframe><bc-trail></bc-trail>')).previousSibling;
    await new Promise((onload) =>
      Object.assign(frame, { onload, src: '/test/elements/without-navigation.html' }),
    );
    await settled();
    const view = frame.contentWindow;
    return [view, view.document.querySelector('bc-trail')];
  }

  const ROUTERS = {
    'renders and then pushes': (view) => {
      view.document.querySelector('main').textContent = 'New';
      view.history.pushState(null, '', '/tools/saw');
    },
    'pushes and renders later': (view) => {
      view.history.pushState(null, '', '/tools/saw');
      setTimeout(() => view.document.querySelector('main').toggleAttribute('hidden'), 400);
    },
    'only pushes, after a click': (view) => {
      view.document.body.click();
      setTimeout(() => view.history.pushState(null, '', '/tools/saw'), 20);
    },
  };

  for (const [name, route] of Object.entries(ROUTERS)) {
    itWithFeatures(`follows a router that ${name}, and leaves no timer running`, async () => {
      const [view, trail] = await openPage();
      route(view);
      await waitUntil(() => view.document.title === 'Saw', 'title', { timeout: 10_000 });
      expect(shown(trail)).to.eql(['Home', 'Tools', 'Saw']);
      expect(view.document.querySelector('[data-bc-trail]').text).to.include('"Saw"');
      expect(String(view.history.pushState)).to.include('[native code]');
      await waitUntil(() => view.timers.size === 0, 'timers', { timeout: 10_000, interval: 200 });
    });
  }
});

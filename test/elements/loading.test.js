import { expect, waitUntil } from '@open-wc/testing';
import { renderTrail } from 'bc-trail/server';
import {
  crumbsOf,
  isLite,
  itWithFeatures,
  labels,
  mount,
  openFrame,
  SCRIPT,
  SCRIPT_PATH,
  settled,
  shown,
} from './support.js';

async function addScript(page) {
  await new Promise((onload) =>
    page.head.append(Object.assign(page.createElement('script'), { src: SCRIPT_PATH, onload })),
  );
  await settled();
}

describe('loading', () => {
  const PAUSE = '<script src="/test/elements/pause.js"></script>';
  const body = `<bc-trail>${crumbsOf('A')}<bc-crumb>${PAUSE}<a href="/b">B</a></bc-crumb>${PAUSE}${crumbsOf('C')}</bc-trail>`;
  for (const [name, html] of Object.entries({
    'in the head': SCRIPT + body,
    deferred: SCRIPT.replace('src', 'defer src') + body,
    twice: SCRIPT + body + SCRIPT,
  })) {
    it(`works with the script ${name}`, async () => {
      const page = await openFrame(html);
      const trail = page.querySelector('bc-trail');
      const { BcTrail, errors } = page.defaultView;
      expect([shown(trail), [...errors]]).to.eql([['A', 'B', 'C'], []]);
      BcTrail.configure({ defaults: { maxItems: 2 } });
      await trail.updateComplete;
      expect(shown(trail)).to.eql(['A', '…', 'C']);
    });
  }

  itWithFeatures('takes properties that were set before the upgrade', async () => {
    const page = await openFrame(`<bc-trail>${crumbsOf('A')}</bc-trail>`);
    const trail = page.querySelector('bc-trail');
    Object.assign(trail, {
      items: [{ label: ({ user }) => user }],
      context: { user: 'admin' },
      reverse: true,
    });
    trail.firstChild.href = '/early';
    await addScript(page);
    expect([shown(trail), trail.crumbs[0].href]).to.eql([['admin', 'A'], '/early']);
    trail.items = [];
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['A']);
  });

  it('catches up after a time out of the document', async () => {
    const trail = await mount(`<bc-trail>${crumbsOf('A')}</bc-trail>`);
    const box = trail.parentNode;
    trail.remove();
    await settled();
    trail.add('B');
    box.append(trail);
    await trail.updateComplete;
    trail.add('C');
    await trail.updateComplete;
    expect(shown(trail)).to.eql(['A', 'B', 'C']);
  });

  it('hands a current crumb from one trail to another', async () => {
    const from = await mount(`<bc-trail>${crumbsOf('A', 'B')}</bc-trail><bc-trail></bc-trail>`);
    const crumb = from.lastChild;
    from.nextSibling.refresh();
    from.nextSibling.append(crumb);
    await settled();
    expect([shown(from), shown(from.nextSibling), crumb.getAttribute('aria-current')]).to.eql([
      ['A'],
      ['B'],
      'page',
    ]);
  });

  const inits = ['Home', 'Garden tools', 'Saw'].map((label) => ({ label, href: '/x' }));
  for (const options of [
    {},
    { separator: '/', pretext: 'At', posttext: 'now' },
    { reverse: true, pretext: 'At' },
    { separator: '' },
    { hideCurrent: true },
    { linkCurrent: true, posttext: 'now' },
    { container: { attributes: { dir: 'rtl' } } },
  ]) {
    const needsFeature = options.pretext || options.posttext || options.hideCurrent;
    (needsFeature ? itWithFeatures : it)(
      `moves nothing when it upgrades under base.css: ${JSON.stringify(options)}`,
      async () => {
        const page = await openFrame(
          `<link rel="stylesheet" href="/dist/base.css">${renderTrail(inits, options)}<bc-trail ${isLite ? `items='[{ "label": "A" }]'` : 'auto'}></bc-trail><p>After`,
        );
        const places = () =>
          [...page.querySelectorAll('bc-crumb,p')]
            .filter((one) => one.checkVisibility())
            .flatMap((element) => {
              const range = page.createRange();
              range.selectNodeContents(element.firstElementChild ?? element);
              const { x, y } = range.getBoundingClientRect();
              return [x, y];
            });
        const before = places();
        await addScript(page);
        await waitUntil(() => labels(page.querySelector('bc-trail').crumbs).length);
        places().forEach((place, i) => expect(place).to.be.closeTo(before[i], 0.5));
      },
    );
  }

  for (const [dir, label, isLeftToRight] of [
    ['rtl', 'C++', true],
    ['ltr', 'שלום!', false],
  ]) {
    it(`keeps the direction of ${label} on a ${dir} page, before the upgrade and after it`, async () => {
      const page = await openFrame(
        `<link rel="stylesheet" href="/dist/base.css"><bc-trail dir="${dir}"><bc-crumb href="/a">${label}</bc-crumb><bc-crumb><a href="/b">${label}</a></bc-crumb><bc-crumb>${label}</bc-crumb></bc-trail>`,
      );
      const placeOf = (text, index) => {
        const range = page.createRange();
        range.setStart(text, index);
        range.setEnd(text, index + 1);
        return range.getBoundingClientRect().x;
      };
      const directions = () =>
        [...page.querySelectorAll('bc-crumb')].map((crumb) => {
          const text = (crumb.firstElementChild ?? crumb).firstChild;
          return placeOf(text, 0) < placeOf(text, label.length - 1);
        });
      const before = directions();
      await addScript(page);
      expect([before, directions()]).to.eql(Array(2).fill(Array(3).fill(isLeftToRight)));
    });
  }
});

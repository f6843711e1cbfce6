import { expect } from '@open-wc/testing';
import { renderTrail } from 'bc-trail/server';
import {
  clickAt,
  crumbsOf,
  labels,
  links,
  LONG,
  mount,
  part,
  parts,
  rectOf,
  settled,
} from '../elements/support.js';

describe('a label', () => {
  it('has a space between two blocks', async () => {
    const trail = await mount(
      '<bc-trail><bc-crumb><div>Hand</div><div>sa<b>ws</b></div></bc-crumb></bc-trail>',
    );
    expect(labels(trail.crumbs)).to.eql(['Hand saws']);
  });

  it('has its language and tooltip without a link too', async () => {
    const items = [{ label: 'Säge', attributes: { lang: 'de', title: 'Saw', target: '_blank' } }];
    const trail = Object.assign(await mount('<bc-trail></bc-trail>'), { items });
    const served = await mount(renderTrail(items));
    await settled();
    for (const one of [part(trail, 'current'), served.firstChild])
      expect([one.lang, one.title, one.hasAttribute('target')]).to.eql(['de', 'Saw', false]);
  });

  it("from a heading has the heading's language, and names a page that only a query tells from Home", async () => {
    const trail = await mount('<h1 lang="de">Säge</h1><bc-trail auto label-from="h1"></bc-trail>');
    for (const [url, expected] of Object.entries({
      '/?utm_source=a': ['Home /'],
      '/product.php?id=7&tab=a': ['Home /', 'Säge /product.php?id=7'],
      '/index.php?p=12': ['Home /', 'Säge /index.php?p=12'],
    })) {
      trail.url = url;
      await settled();
      expect(links(trail.crumbs)).to.eql(expected);
    }
    expect(part(trail, 'current').lang).to.equal('de');
  });
});

describe('a label that gives way', () => {
  it('has one ellipsis, if it is cut and then shortened', async () => {
    const trail = await mount(
      '<bc-trail max-length="9" truncate="middle" items=\'[{ "label": "Spades and hoes and spades" }]\'></bc-trail>',
    );
    const pieces = ['head', 'tail'].map((name) =>
      part(trail, 'current').style.getPropertyValue(`--bc-${name}`),
    );
    expect(pieces).to.eql(['"Spad…"', '"ades"']);
  });

  for (const [dir, side] of [
    ['ltr', 'left'],
    ['rtl', 'right'],
  ])
    it(`shows its start in a ${dir} trail that scrolls`, async () => {
      const trail = await mount(
        `<bc-trail overflow="scroll" dir="${dir}" style="width:150px">${crumbsOf('Home', 'Tools', LONG)}</bc-trail>`,
      );
      expect(rectOf(part(trail, 'current'))[side]).to.be.closeTo(rectOf(trail)[side], 1.5);
    });

  it('looks disabled in a menu', async () => {
    const trail = await mount(
      `<bc-trail><bc-crumb menu='[{ "label": "A", "href": "/a" }, { "label": "B", "href": "/b", "disabled": true }]'>C</bc-crumb></bc-trail>`,
    );
    await clickAt(part(trail, 'menu-button'));
    expect(parts(trail, 'menu-item').map((item) => getComputedStyle(item).opacity < 1)).to.eql([
      false,
      true,
    ]);
  });
});

import { expect } from '@open-wc/testing';
import { renderTrail } from 'bc-trail/server';
import { labels, links, mount, part, settled } from '../elements/support.js';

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

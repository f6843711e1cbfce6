import { expect } from '@open-wc/testing';
import { crumbsOf, currentOf, errors, mount, parts, shown, textOf } from './support.js';

const linked = (trail) => parts(trail, 'link').map(textOf);
const itemsOf = (last) =>
  `<bc-trail items='${JSON.stringify([{ label: 'Home', href: '/' }, { label: 'Tools', href: '/tools' }, last])}'></bc-trail>`;

describe('what a template leaves empty', () => {
  for (const [kind, html] of Object.entries({
    'a <bc-crumb>': `<bc-trail>${crumbsOf('Home', 'Tools')}<bc-crumb href="/tools/saw"></bc-crumb></bc-trail>`,
    'an item': itemsOf({ label: '' }),
  }))
    it(`is left out and reported, and ${kind} without a label leaves its parent a link`, async () => {
      const trail = await mount(html);
      expect([linked(trail), currentOf(trail.crumbs), errors.splice(0).length]).to.eql([
        ['Home', 'Tools'],
        undefined,
        1,
      ]);
    });

  it('takes its placeholder', async () => {
    expect(shown(await mount(itemsOf({ label: '', placeholder: 'Untitled' })))).to.eql([
      'Home',
      'Tools',
      'Untitled',
    ]);
  });

  it("is no link as an ancestor's address", async () => {
    const trail = await mount(
      `<bc-trail link-current>${crumbsOf('Home')}<bc-crumb href="">Tools</bc-crumb><bc-crumb href="">Saw</bc-crumb></bc-trail>`,
    );
    expect([linked(trail), trail.crumbs[1].href]).to.eql([['Home', 'Saw'], undefined]);
  });
});

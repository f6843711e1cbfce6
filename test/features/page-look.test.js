import { expect } from '@open-wc/testing';
import { copySelection, crumbsOf, mount, part, rectOf, settled } from '../elements/support.js';

describe("a separator's copies", () => {
  const copyOf = (trail) => part(trail, 'separator').firstChild.shadowRoot.querySelector('svg');

  it('get rules that a script has inserted, and follow a theme class', async () => {
    const trail = await mount(`<style></style><bc-trail>${crumbsOf('A', 'B')}</bc-trail>`);
    for (const rule of [
      '.icon { width: 30px; height: 9px; color: rgb(0, 0, 9) }',
      '.icon:is(.dark *) { color: rgb(9, 0, 0) }',
    ])
      trail.previousSibling.sheet.insertRule(rule);
    trail.insertAdjacentHTML('beforeend', '<svg slot="separator" class="icon"></svg>');
    const look = async () => (
      await settled(),
      [rectOf(copyOf(trail)).width, getComputedStyle(copyOf(trail)).color]
    );
    expect(await look()).to.eql([30, 'rgb(0, 0, 9)']);
    trail.parentNode.className = 'dark';
    expect(await look()).to.eql([30, 'rgb(9, 0, 0)']);
  });

  it('ask for no stylesheet again', async () => {
    const href = URL.createObjectURL(new Blob(['.icon { width: 30px }'], { type: 'text/css' }));
    const trail = await mount(`<bc-trail>${crumbsOf('A', 'B')}</bc-trail>`);
    await new Promise((onload) =>
      trail.before(
        Object.assign(document.createElement('link'), { rel: 'stylesheet', href, onload }),
      ),
    );
    URL.revokeObjectURL(href);
    trail.insertAdjacentHTML('beforeend', '<svg slot="separator" class="icon"></svg>');
    await settled();
    expect([rectOf(copyOf(trail)).width, copyOf(trail).getRootNode().querySelector('link')]).to.eql(
      [30, null],
    );
  });
});

describe('copying', () => {
  it('keeps the order of the screen when the trail is reversed', async () => {
    const trail = await mount(`<bc-trail reverse>${crumbsOf('A', 'B', 'C')}</bc-trail>`);
    getSelection().selectAllChildren(trail.parentNode);
    expect(copySelection()).to.equal('C ‹ B ‹ A');
  });
});

describe("a made link's look", () => {
  it('is not taken from a link in the open menu', async () => {
    const trail = await mount(`<style>bc-crumb a { color: rgb(200, 0, 0) }</style>
      <bc-trail max-items="2">${crumbsOf('A')}<bc-crumb><a href="/b">B</a></bc-crumb>${crumbsOf('C')}</bc-trail>`);
    part(trail, 'overflow-button').click();
    trail.parentNode.className = 'new-theme';
    await settled();
    const { color, textDecorationLine } = getComputedStyle(part(trail, 'link'));
    expect([color, textDecorationLine]).to.eql(['rgb(200, 0, 0)', 'underline']);
  });
});

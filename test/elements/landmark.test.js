import { expect } from '@open-wc/testing';
import { renderTrail } from 'bc-trail/server';
import { crumbsOf, mount, part, settled } from './support.js';

const AB = crumbsOf('A', 'B');
const landmarkOf = (trail) => [trail.getAttribute('role'), trail.getAttribute('aria-label')];

describe('the landmark', () => {
  it('is the trail itself, and the only one', async () => {
    const trail = await mount(`<bc-trail><bc-crumb><a href="/">A</a></bc-crumb>${AB}</bc-trail>`);
    expect([...landmarkOf(trail), part(trail, 'nav').getAttribute('role')]).to.eql([
      'navigation',
      'Breadcrumb',
      'none',
    ]);
    trail.removeAttribute('role');
    trail.removeAttribute('aria-label');
    await settled();
    expect(landmarkOf(trail)).to.eql(['navigation', 'Breadcrumb']);
  });

  it('takes its name from label, aria-label or aria-labelledby, and then no number', async () => {
    const trail = await mount(
      `<bc-trail aria-label="You are here">${AB}</bc-trail><bc-trail aria-labelledby="t">${AB}</bc-trail><bc-trail>${AB}</bc-trail><h2 id="t">Files</h2>`,
    );
    const after = async (change) => (change(), await settled(), trail.getAttribute('aria-label'));
    expect(landmarkOf(trail.nextSibling.nextSibling)).to.eql(['navigation', 'Breadcrumb']);
    expect(await after(() => {})).to.equal('You are here');
    expect(await after(() => (trail.label = 'Path'))).to.equal('Path');
    expect(await after(() => (trail.label = undefined))).to.equal('You are here');
    expect(await after(() => trail.removeAttribute('aria-label'))).to.equal('Breadcrumb 1');
  });

  it('forgets a name that is removed while it is empty, and keeps one that is not', async () => {
    const first = await mount(
      '<bc-trail aria-label="Old"></bc-trail><bc-trail aria-label="Kept"></bc-trail>',
    );
    await expect(first).to.be.accessible();
    first.removeAttribute('aria-label');
    const trails = [first, first.nextSibling];
    for (const trail of trails) trail.add('A');
    await settled();
    expect(trails.map((trail) => landmarkOf(trail)[1])).to.eql(['Breadcrumb', 'Kept']);
  });

  it('has a number only among the trails that show', async () => {
    const phone = await mount(
      `<bc-trail style="display:none">${AB}</bc-trail><bc-trail>${AB}</bc-trail>`,
    );
    const names = async (display) => {
      phone.style.display = display;
      await settled();
      return phone.nextSibling.getAttribute('aria-label');
    };
    expect([await names('none'), await names(''), await names('none')]).to.eql([
      'Breadcrumb',
      'Breadcrumb 2',
      'Breadcrumb',
    ]);
  });

  it("is never empty, and yields to the author's role", async () => {
    const trail = await mount(
      `${renderTrail([{ label: 'A' }])}<nav aria-label="Own"><bc-trail role="none">${AB}</bc-trail></nav>`,
    );
    trail.replaceChildren();
    await settled();
    expect([landmarkOf(trail), landmarkOf(trail.nextSibling.firstChild)]).to.eql([
      [null, null],
      ['none', null],
    ]);
  });

  it("has the words that a server's markup passes on, and numbers them", async () => {
    const html = renderTrail(
      [...'ABC'].map((label) => ({ label, href: '/' })),
      { maxItems: 2 },
    )
      .replaceAll('Breadcrumb', 'Pfad')
      .replace('<bc-trail', '<bc-trail data-bc-more="Mehr"');
    const trail = await mount(html + html);
    expect(
      [trail, part(trail, 'overflow-button')].map((one) => one.getAttribute('aria-label')),
    ).to.eql(['Pfad 1', 'Mehr']);
  });
});

import { expect } from '@open-wc/testing';
import { renderTrail, resolveTrail, structuredData } from 'bc-trail/server';
import { crumbsOf, deferred, mount, settled } from './support.js';

const scripts = () => [...document.querySelectorAll('script[type="application/ld+json"]')];
const lists = async () => (
  await settled(),
  scripts().map(({ text }) =>
    JSON.parse(text)
      .itemListElement.map(({ name }) => name)
      .join(),
  )
);

describe('structured data', () => {
  it('keeps one list in the head, with full labels in order, until the trail goes', async () => {
    const trail = await mount(
      `<bc-trail structured-data reverse max-length="2" max-items="1">${crumbsOf('Home')}</bc-trail>`,
    );
    expect(await lists()).to.eql([]);
    trail.add('</script><!--');
    expect(await lists()).to.eql(['Home,</script><!--']);
    const [script] = scripts();
    expect([script.parentNode === document.head, script.text.includes('<')]).to.eql([true, false]);
    expect(JSON.parse(script.text).itemListElement[0]).to.eql({
      '@type': 'ListItem',
      position: 1,
      name: 'Home',
      item: `${location.origin}/home`,
    });
    trail.structuredData = false;
    expect(await lists()).to.eql([]);
    trail.structuredData = true;
    expect(await lists()).to.have.length(1);
    trail.remove();
    expect(await lists()).to.eql([]);
  });

  it('never holds a placeholder', async () => {
    const trail = await mount(`<bc-trail structured-data>${crumbsOf('A', 'B')}</bc-trail>`);
    const answer = deferred();
    trail.add(() => answer.promise, '/c', { placeholder: 'Loading' });
    expect(await lists()).to.eql(['A,B']);
    answer.resolve('C');
    expect(await lists()).to.eql(['A,B,C']);
  });

  it('gives a list for each stack', async () => {
    const first = await mount(
      ['A', 'B']
        .map((name) => `<bc-trail structured-data>${crumbsOf('Home', name)}</bc-trail>`)
        .join(''),
    );
    expect(await lists()).to.have.members(['Home,A', 'Home,B']);
    first.nextSibling.stack = first.stack;
    expect(await lists()).to.have.length(1);
  });

  it("takes over a server's copy, and leaves other data alone", async () => {
    const crumbs = await resolveTrail(
      [
        { label: 'A', href: '/' },
        { label: 'B', href: '/b' },
      ],
      { url: location.href },
    );
    const script = (data) =>
      `<script type="application/ld+json">${JSON.stringify(data, null, 2)}</script>`;
    const trail = await mount(
      renderTrail(crumbs, { structuredData: true }) +
        script(structuredData(crumbs)) +
        script({
          '@type': 'ItemList',
          about: structuredData(crumbs),
          itemListElement: [{ name: 'Other' }],
        }),
    );
    expect(await lists()).to.eql(['A,B', 'Other']);
    trail.add('C');
    expect(await lists()).to.eql(['A,B,C', 'Other']);
  });
});

describe('page title', () => {
  it('fills its template, and restores the old title', async () => {
    document.title = 'Old';
    const trail = await mount(`<bc-trail page-title>${crumbsOf('Home', 'Tools')}</bc-trail>`);
    expect(document.title).to.equal('Tools');
    trail.pageTitle = '%s: %t';
    trail.add('50%t $&');
    await trail.updateComplete;
    expect(document.title).to.equal('50%t $&: 50%t $& ‹ Tools ‹ Home');
    trail.pageTitle = undefined;
    await trail.updateComplete;
    expect(document.title).to.equal('Old');
  });

  it('leaves a title that the next page has set', async () => {
    const trail = await mount(`<bc-trail page-title>${crumbsOf('Home')}</bc-trail>`);
    document.title = 'Next page';
    trail.remove();
    await settled();
    expect(document.title).to.equal('Next page');
  });
});

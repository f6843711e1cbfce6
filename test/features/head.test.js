import { expect } from '@open-wc/testing';
import { renderTrail, resolveTrail, structuredData } from 'bc-trail/server';
import {
  crumbsOf,
  deferred,
  errors,
  mount,
  openFrame,
  SCRIPT,
  settled,
} from '../elements/support.js';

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
  const theirs = (name) => ({
    '@type': 'BreadcrumbList',
    itemListElement: ['Home', name].map((one, i) => ({
      position: i + 1,
      name: one,
      item: `/${one.toLowerCase()}`,
    })),
  });
  const beside = (json) =>
    mount(
      `<script type="application/ld+json">${JSON.stringify(json)}</script><bc-trail structured-data>${crumbsOf('Home', 'Saw')}</bc-trail>`,
    );

  it('keeps the @id of a list that it replaces', async () => {
    await beside({ ...theirs('Old'), '@id': '#crumbs' });
    expect([await lists(), JSON.parse(scripts()[0].text)['@id']]).to.eql([['Home,Saw'], '#crumbs']);
  });

  it('adds none to a WebPage that says the same', async () => {
    await beside({ '@type': 'WebPage', breadcrumb: theirs('Saw') });
    expect(scripts().length).to.equal(1);
  });

  it('reports a WebPage that says otherwise', async () => {
    await beside({ '@type': 'WebPage', breadcrumb: theirs('Old') });
    expect(errors.splice(0).join()).to.include('search engines get two');
  });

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

  const foreign = (data) => `<script type="application/ld+json">${JSON.stringify(data)}</script>`;
  const listOf = (...names) => ({
    '@type': 'BreadcrumbList',
    itemListElement: names
      .map((name, i) => ({ position: i + 1, item: { '@id': `/${name.toLowerCase()}/`, name } }))
      .reverse(),
  });
  const TRAIL = `<bc-trail structured-data>${crumbsOf('A', 'B')}</bc-trail>`;
  const owners = async () => (
    await settled(),
    scripts().map((script) => (script.hasAttribute('data-bc-trail') ? 'ours' : 'theirs'))
  );

  it("writes none while the page's list says the same, and never detaches that list", async () => {
    const trail = await mount(TRAIL + foreign(listOf('A', 'B')));
    const theirs = trail.nextSibling;
    expect(await owners()).to.eql(['theirs']);
    theirs.text = JSON.stringify(listOf('A', 'Other'));
    expect([await owners(), theirs.isConnected]).to.eql([['ours'], true]);
    trail.remove();
    expect(await owners()).to.eql(['theirs']);
  });

  it('follows lists that the page adds and removes later', async () => {
    const trail = await mount(TRAIL);
    trail.insertAdjacentHTML('afterend', foreign(listOf('A', 'B')));
    expect(await owners()).to.eql(['theirs']);
    trail.nextSibling.remove();
    expect(await owners()).to.eql(['ours']);
  });

  it('does not search the document for a change that has no script in it', async () => {
    const trail = await mount(TRAIL);
    let searches = 0;
    document.getElementsByTagName = (tag) => (
      searches++,
      Document.prototype.getElementsByTagName.call(document, tag)
    );
    trail.insertAdjacentHTML('afterend', '<p>Text</p>');
    await settled();
    const forText = searches;
    trail.insertAdjacentHTML('afterend', `<div>${foreign(listOf('A', 'B'))}</div>`);
    expect([await owners(), forText, searches > 0]).to.eql([['theirs'], 0, true]);
    delete document.getElementsByTagName;
  });

  it('judges by parsing, and leaves lists in an array or a graph on, with a report', async () => {
    const { itemListElement } = listOf('X', 'Y');
    const others = [
      [listOf('X', 'Y')],
      { '@graph': [listOf('X', 'Y')] },
      { '@type': 'Article', name: 'BreadcrumbList' },
    ];
    await mount(
      TRAIL +
        foreign({ itemListElement, '@type': ['BreadcrumbList'] }) +
        others.map(foreign).join(''),
    );
    expect(await owners()).to.eql(['ours', 'theirs', 'theirs', 'theirs']);
    expect(errors.splice(0).length).to.equal(1);
  });
});

describe('page title', () => {
  it('wins over a title that the page sets later, and then gives that one back', async () => {
    const trail = await mount(`<bc-trail page-title>${crumbsOf('Home')}</bc-trail>`);
    document.title = 'Framework';
    await settled();
    expect(document.title).to.equal('Home');
    trail.remove();
    await settled();
    expect(document.title).to.equal('Framework');
  });

  it('never leaves a second <title> beside one that a framework adds', async () => {
    const page = await openFrame(`${SCRIPT}<bc-trail page-title>${crumbsOf('Home')}</bc-trail>`);
    const theirs = Object.assign(page.createElement('title'), { text: 'Framework' });
    page.body.append(theirs);
    await settled();
    expect([page.querySelectorAll('title').length, theirs.isConnected, page.title]).to.eql([
      1,
      true,
      'Home',
    ]);
  });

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

  it('is that of the latest of two trails', async () => {
    await mount(
      ['First', 'Second']
        .map((name) => `<bc-trail page-title>${crumbsOf(name)}</bc-trail>`)
        .join(''),
    );
    expect(document.title).to.equal('Second');
  });

  it('leaves a title that the next page has set', async () => {
    const trail = await mount(`<bc-trail page-title>${crumbsOf('Home')}</bc-trail>`);
    document.title = 'Next page';
    trail.remove();
    await settled();
    expect(document.title).to.equal('Next page');
  });
});

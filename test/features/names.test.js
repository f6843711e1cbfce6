import { expect } from '@open-wc/testing';
import { defineSitemap, nameCrumb } from 'bc-trail';
import { renderTrail, resolveTrail } from 'bc-trail/server';
import {
  currentOf,
  errors,
  links,
  mount,
  parts,
  settled,
  shown,
  textOf,
} from '../elements/support.js';

const URL = '/app/p/projects/42/tasks/7';

describe('labels', () => {
  const labels = {
    '/p': null,
    '/p/projects/42/': '<b>Apollo</b>',
    '/p/projects/:id': 'Project',
    '/p/projects/:id/tasks': { href: null },
    '/p/projects/:id/tasks/*': { label: 'Task', key: 'task' },
  };
  const expected = [
    'Home /app',
    'Projects /app/p/projects',
    '<b>Apollo</b> /app/p/projects/42',
    'Tasks undefined',
    `Task ${URL}`,
  ];

  it('rename, unlink and skip by the most specific key, as on a server', async () => {
    const trail = await mount(
      `<bc-trail auto base="/app" url="${URL}" labels='${JSON.stringify(labels)}'></bc-trail>`,
    );
    const options = { auto: true, base: '/app', url: URL, labels };
    const served = await mount(renderTrail([], options));
    expect([trail.crumbs, served.crumbs, await resolveTrail([], options)].map(links)).to.eql(
      Array(3).fill(expected),
    );
    expect(shown(trail)[2]).to.equal('<b>Apollo</b>');
  });

  it("reach a sitemap's crumbs, and guess sees their result", async () => {
    const trail = await mount('<bc-trail auto url="/a/b/c"></bc-trail>');
    const sitemap = defineSitemap({
      a: { path: '/a', label: 'Mapped' },
      c: { path: '/a/b/c', label: 'C' },
    });
    const given = { '/a': 'First', '/a/b': 'Second', '/a/b/c': null };
    Object.assign(trail, {
      sitemap,
      labels: given,
      guess: (crumb) => ({ ...crumb, label: `${crumb.label}!` }),
    });
    await settled();
    expect([shown(trail), currentOf(trail.crumbs)]).to.eql([
      ['Home!', 'First', 'Second!'],
      undefined,
    ]);
    const served = await resolveTrail(await sitemap.match('/a/b/c', { labels: given }));
    expect([links(served), currentOf(served)]).to.eql([['First /a'], undefined]);
  });

  it('name each key that cannot work, and apply the others', async () => {
    const json =
      '{ "__proto__": "X", "/a": true, "/a/b": { "lable": "B" }, "/a/[id]": "C", "/a/b/__proto__": "Own", "/": "" }';
    const trail = await mount(
      `<bc-trail auto url="/a/b/__proto__/constructor" labels='${json}'></bc-trail>`,
    );
    expect(shown(trail)).to.eql(['Home', 'A', 'B', 'Own', 'Constructor']);
    expect(errors.splice(0).map((text) => /key "(.*?)"/.exec(text)[1])).to.eql([
      '__proto__',
      '/a',
      '/a/b',
      '/a/[id]',
      '/',
    ]);
    trail.labels = { '/a': 'x'.repeat(10_001) };
    await settled();
    expect(errors.splice(0).join()).to.match(/key "\/a".*more than 10000 characters/);
    trail.labels = '[]';
    await settled();
    expect(errors.splice(0).join()).to.include('Write an object such as');
  });
});

describe('nameCrumb', () => {
  const taken = [];
  const name = (...args) => (taken.push(nameCrumb(...args)), taken.at(-1));
  afterEach(() => taken.splice(0).forEach((takeBack) => takeBack()));

  it('wins over labels, for the title and JSON-LD too, until it is taken back', async () => {
    const trail = await mount(
      `<bc-trail auto url="/p/42" labels='{ "/p/:id": "Project" }' structured-data page-title></bc-trail>`,
    );
    const state = async () => {
      await trail.updateComplete;
      const { itemListElement } = JSON.parse(document.querySelector('[data-bc-trail]').text);
      return [shown(trail).at(-1), document.title, itemListElement.at(-1).name].join();
    };
    const first = name('/p/42/', 'Apollo');
    expect(await state()).to.equal('Apollo,Apollo,Apollo');
    const second = name('/p/42', 'Gemini');
    first();
    expect(await state()).to.equal('Gemini,Gemini,Gemini');
    second();
    expect(await state()).to.equal('Project,Project,Project');
  });

  it("shows no id while it is pending, also in a server's markup", async () => {
    const options = { auto: true, url: '/p/42/x' };
    name('/p/42', undefined);
    const trail = await mount(
      renderTrail([], options) + renderTrail([], { ...options, labels: { '/p/:id': 'Project' } }),
    );
    const trails = [trail, trail.nextSibling];
    expect(trails.map((one) => parts(one, 'pending').map(textOf))).to.eql([['…'], ['Project']]);
    name('/p/42', 'Apollo');
    await settled();
    for (const one of trails)
      expect([shown(one)[2], links(one.crumbs)[2]]).to.eql(['Apollo', 'Apollo /p/42']);
  });

  it('runs no function again, and refuses what cannot work', async () => {
    const trail = await mount('<bc-trail auto url="/a"></bc-trail>');
    let calls = 0;
    trail.add(() => `Call ${++calls}`);
    await settled();
    name('/a', 7);
    await settled();
    expect(shown(trail)).to.eql(['Home', '7', 'Call 1']);
    expect(() => nameCrumb('a', 'A')).to.throw(TypeError, 'path "a"');
    expect(() => nameCrumb('/a', {})).to.throw(TypeError, 'label {...}');
  });
});

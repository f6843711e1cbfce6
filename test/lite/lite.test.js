import { expect, waitUntil } from '@open-wc/testing';
import { configure } from 'bc-trail/lite';
import { locales } from 'bc-trail/locales';
import { html } from 'lit/html.js';
import {
  click,
  crumbsOf,
  errors,
  mount,
  openFrame,
  part,
  record,
  SCRIPT,
  settled,
  shown,
} from '../elements/support.js';

const ABC = crumbsOf('A', 'B', 'C');
const FULL = '<script src="/dist/bc-trail.min.js"></script>';
const modules = (...names) =>
  `<script type="module">${names.map((name) => `import '/dist/${name}.js';`).join('')}</script>`;

describe('what lite lacks', () => {
  it("gets one report that names the import, for each of the full element's options", async () => {
    const {
      modules: [{ declarations }],
    } = await (await fetch('/custom-elements.json')).json();
    const { attributes } = declarations.find(({ tagName }) => tagName === 'bc-trail');
    const own = [
      'items',
      'label',
      'separator',
      'list',
      'link-current',
      'current-type',
      'max-items',
      'keep-start',
      'keep-end',
      'base',
      'routing',
    ];
    for (const { name } of attributes.filter((one) => !own.includes(one.name))) {
      const trail = await mount(`<bc-trail ${name}="x">${ABC}</bc-trail>`);
      trail.add('D');
      await settled();
      const feature = name.replace('keep-params', 'keep-query');
      const entry = /^(structured-data|page-title|keep-query)$/.test(feature) ? `/${feature}` : '';
      expect([shown(trail), errors.splice(0)]).to.eql([
        ['A', 'B', 'C', 'D'],
        [
          `bc-trail: <bc-trail> has ${name}, which lite lacks. Import 'bc-trail${entry}', or load bc-trail.min.js.`,
        ],
      ]);
    }
  });

  it('is reported for properties and children too, but not for a value that is off', async () => {
    const trail = await mount(
      `<bc-trail auto="false" match="none" overflow="collapse">${ABC}<b slot="pretext">At</b></bc-trail>`,
    );
    Object.assign(trail, { renderCrumb: () => 'X', context: {}, reverse: false });
    await settled();
    expect(errors.splice(0).map((text) => /has (\w+)/.exec(text)[1])).to.have.members([
      'pretext',
      'renderCrumb',
      'context',
    ]);
    expect([shown(trail), part(trail, 'current')]).to.eql([['A', 'B', 'C'], undefined]);
  });

  it('costs only its own crumb, and never shows one that a condition guards', async () => {
    const trail = await mount(
      '<bc-trail><bc-crumb only="/admin/*">Secret</bc-crumb><bc-crumb i18n="home">Home</bc-crumb></bc-trail>',
    );
    trail.add(() => 'Late', '/a', { placeholder: 'Order' });
    trail.add(html`<b>Rich</b>`);
    trail.add('Private', '/p', { if: () => true });
    trail.add('End');
    await settled();
    expect(shown(trail)).to.eql(['Home', 'Order', 'End']);
    expect(
      errors.splice(0).map((text) => /has (.*), which lite lacks. Import 'bc-trail'/.exec(text)[1]),
    ).to.eql(['only', 'i18n', 'a function as label', 'markup as label', 'a function as if']);
  });

  it('is not base, which bc-navigate leaves out of its path', async () => {
    const trail = await mount(`<bc-trail base="/app">${crumbsOf('App/Tools', 'Saw')}</bc-trail>`);
    const clicks = record(trail, 'bc-navigate');
    click(part(trail, 'link'));
    expect(clicks.map(({ path }) => path)).to.eql(['/tools']);
  });

  it('is named by configure too', () =>
    expect(() => configure({ messages: locales })).to.throw("Import configure from 'bc-trail'"));
});

describe('features that come later', () => {
  const BODY = `<bc-trail structured-data page-title="%s!">${ABC}</bc-trail>`;
  const lists = (page) => page.querySelectorAll('[type="application/ld+json"]').length;

  for (const scripts of [
    modules('lite', 'structured-data', 'page-title'),
    modules('page-title', 'structured-data', 'lite'),
    modules('lite') + modules('index'),
    SCRIPT + modules('structured-data', 'page-title'),
    SCRIPT + FULL,
    FULL + SCRIPT,
  ]) {
    it(`reach a trail, with no report: ${scripts}`, async () => {
      const page = await openFrame(BODY + scripts);
      expect([page.title, lists(page), [...page.defaultView.errors]]).to.eql(['C!', 1, []]);
    });
  }

  it('take over the values that waited for them, with their styles', async () => {
    const page = await openFrame(
      `${SCRIPT}<bc-trail auto url="/a/b" overflow=" WRAP " pretext="At"></bc-trail>`,
    );
    const trail = page.querySelector('bc-trail');
    trail.guess = (crumb) => ({ ...crumb, label: `${crumb.label}!` });
    page.head.append(Object.assign(page.createElement('script'), { src: '/dist/bc-trail.min.js' }));
    await waitUntil(() => shown(trail).join() === 'Home!,A!,B!', 'features', { timeout: 10_000 });
    expect([trail.overflow, getComputedStyle(part(trail, 'pretext')).display]).to.eql([
      'wrap',
      'inline-block',
    ]);
    page.defaultView.BcTrail.nameCrumb('/a', 'Named');
    await trail.updateComplete;
    expect(shown(trail)[1]).to.equal('Named');
  });
});

it('leaves the list that a server has written as it is, with no report', async () => {
  const list = '<script type="application/ld+json">{"@type":"BreadcrumbList"}</script>';
  const trail = await mount(`<bc-trail structured-data>${ABC}${list}</bc-trail>`);
  expect([trail.querySelector('script').type, errors]).to.eql(['application/ld+json', []]);
});

import { expect } from '@open-wc/testing';
import { BcTrail } from 'bc-trail';
import { LitElement } from 'lit';
import { crumbsOf, labels, mount, openFrame, record, SCRIPT_PATH, shown } from './support.js';

let count = 0;

function mountSubclass(Class) {
  const tag = `sub-trail-${count++}`;
  customElements.define(tag, Class);
  return mount(`<${tag}>${crumbsOf('A', 'B')}</${tag}><bc-trail></bc-trail>`).then(
    ({ previousSibling }) => previousSibling,
  );
}

describe('a subclass', () => {
  it('may have its own willUpdate and updated, without calling ours', async () => {
    const trail = await mountSubclass(
      class extends BcTrail {
        willUpdate() {}
        updated() {
          this.dataset.labels = labels(this.crumbs);
        }
      },
    );
    const changes = record(trail, 'bc-change');
    trail.add('C');
    await trail.updateComplete;
    expect([shown(trail), trail.dataset.labels, changes.length]).to.eql([
      ['A', 'B', 'C'],
      'A,B,C',
      1,
    ]);
  });

  it('may have its own shadowRootOptions', async () => {
    const trail = await mountSubclass(
      class extends BcTrail {
        static shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
      },
    );
    expect([shown(trail), trail.shadowRoot.delegatesFocus]).to.eql([['A', 'B'], true]);
  });

  it('may close its shadow root', async () => {
    const trail = await mountSubclass(
      class extends BcTrail {
        static shadowRootOptions = { mode: 'closed' };
      },
    );
    expect([trail.shadowRoot, shown({ shadowRoot: trail.renderRoot })]).to.eql([null, ['A', 'B']]);
  });

  it('finds the options, and its own properties, in changedProperties', async () => {
    let changed;
    const trail = await mountSubclass(
      class extends BcTrail {
        static properties = { mood: {} };
        updated(changes) {
          changed = Object.fromEntries(changes);
        }
      },
    );
    Object.assign(trail, { keepStart: 2, mood: 'calm', items: [{ label: 'C' }] });
    trail.setAttribute('link-current', '');
    await trail.updateComplete;
    expect(changed).to.eql({ keepStart: 1, mood: undefined, items: [], linkCurrent: false });
  });
});

describe('a property that is set before the upgrade', () => {
  it('is there at once, and does not overwrite a later value', async () => {
    const page = await openFrame('<bc-trail></bc-trail>');
    const trail = Object.assign(page.querySelector('bc-trail'), {
      items: [{ label: 'A' }],
      maxItems: 5,
    });
    page.head.append(Object.assign(page.createElement('script'), { src: SCRIPT_PATH }));
    await page.defaultView.customElements.whenDefined('bc-trail');
    const early = trail.maxItems;
    trail.maxItems = 7;
    trail.add('B');
    await trail.updateComplete;
    expect([early, trail.maxItems, shown(trail)]).to.eql([5, 7, ['A', 'B']]);
  });
});

import type { BcTrail } from 'bc-trail';
import { Breadcrumbs, type BreadcrumbsItem } from 'bc-trail/react';
import { useState } from 'react';

const heard: unknown[] = [];
Object.assign(globalThis, { heard });

const ITEMS: BreadcrumbsItem[] = [
  {
    label: (
      <>
        <svg width="9" height="9" /> Home
      </>
    ),
    href: '/',
  },
  { label: 'tools', href: '/tools', key: 'tools', data: 7, attributes: { class: 'own' } },
  { href: '/nameless' },
  { label: async () => 'Saw', placeholder: 'Tool' },
];

const keep = (trail: BcTrail | null) => void Object.assign(globalThis, { trail });

function App() {
  const [items, setItems] = useState(ITEMS);
  return (
    <>
      <Breadcrumbs
        ref={keep}
        items={items}
        className="trail"
        capitalize
        reverse={false}
        maxItems={5}
        onNavigate={(event) => {
          event.preventDefault();
          heard.push([event.detail.path, event.detail.crumb.key, event.detail.crumb.data]);
          setItems(items.slice(0, 2));
        }}
        onError={(event) => (event.preventDefault(), heard.push(String(event.detail.error)))}
      >
        <i slot="separator">/</i>
      </Breadcrumbs>
      <Breadcrumbs id="auto" auto labelFrom="h1" />
      <h1>A heading</h1>
    </>
  );
}

export const onServer = () => <App />;
export const inBrowser = onServer;

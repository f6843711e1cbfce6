import type { CrumbContext } from 'bc-trail';
import { Breadcrumbs, type BreadcrumbsProps } from 'bc-trail/react';
import { useState } from 'react';

const named = [{ label: async ({ user }: CrumbContext & { user?: unknown }) => `User ${user}` }];

/** Props that are new at each render. */
const INLINE: (() => BreadcrumbsProps)[] = [
  () => ({ items: [{ label: async () => 'Late' }] }),
  () => ({ items: [{ label: 'Set', data: new Set([1]) }] }),
  () => ({ items: named, context: { user: 1 } }),
  () => ({ items: [{ label: 'Allowed', if: async () => true }] }),
  () => ({ auto: true, url: '/', labels: { '/': async () => 'Start' } }),
  () => ({ items: [{ label: () => Promise.reject(new Error('No')), placeholder: 'Failed' }] }),
];

/** Each event sets state, and so renders the trail again. */
function Counted({ props }: { props: () => BreadcrumbsProps }) {
  const [events, setEvents] = useState(0);
  const count = (event: Event) => (event.preventDefault(), setEvents((old) => old + 1));
  return <Breadcrumbs {...props()} data-events={events} onChange={count} onError={count} />;
}

export const inBrowser = () => INLINE.map((props, i) => <Counted key={i} props={props} />);

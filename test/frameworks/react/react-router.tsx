import { Breadcrumbs } from 'bc-trail/react';
import { Link, useMatches } from 'react-router';

// Give each route a `handle: { crumb: 'Label' }`.
export function Trail() {
  const items = useMatches()
    .filter(({ handle }) => handle)
    .map(({ handle, pathname }) => ({
      label: (handle as { crumb: string }).crumb,
      href: pathname,
    }));
  return <Breadcrumbs items={items} link={Link} structuredData />;
}

import 'bc-trail/keep-query';
import { Breadcrumbs } from 'bc-trail/react';
import { Link, useMatches, type UIMatch } from 'react-router';

// A route has `handle: { crumb: 'Projects' }`, and `noPage: true` if it must not be a link.
// A loader that gives a `name` names its route's id.
type Match = UIMatch<{ name?: string } | null, { crumb: string; noPage?: boolean } | undefined>;

export function Trail() {
  const items = (useMatches() as Match[]).map(
    ({ handle, loaderData, pathname }) =>
      handle && { label: loaderData?.name ?? handle.crumb, href: handle.noPage ? null : pathname },
  );
  return <Breadcrumbs items={items} link={Link} keepQuery structuredData />;
}

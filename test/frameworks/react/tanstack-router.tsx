import { Link, useLocation, useMatches } from '@tanstack/react-router';
import { Breadcrumbs } from 'bc-trail/react';

export function Trail() {
  // A loader that gives a `name` names its route's id.
  const names = useMatches().flatMap(({ pathname, loaderData }) => {
    const { name } = (loaderData ?? {}) as { name?: string };
    return name ? [[pathname, name]] : [];
  });
  const labels = { '/projects/:id/settings': { href: null }, ...Object.fromEntries(names) };
  return (
    <Breadcrumbs auto url={useLocation().pathname} labels={labels} link={Link} structuredData />
  );
}

import 'bc-trail';
import type {} from 'bc-trail/react';
import { useMatches, useNavigate } from 'react-router';

// Give each route a `handle: { crumb: 'Label' }`.
export function Breadcrumbs() {
  const navigate = useNavigate();
  const matches = useMatches().filter((match) => match.handle);
  return (
    <bc-trail
      onbc-navigate={(event) => {
        event.preventDefault();
        navigate(event.detail.path);
      }}
    >
      {matches.map(({ id, pathname, handle }) => (
        <bc-crumb key={id} href={pathname}>
          {(handle as { crumb: string }).crumb}
        </bc-crumb>
      ))}
    </bc-trail>
  );
}

import 'bc-trail';
import type {} from 'bc-trail/react';
import { useMatches, useNavigate } from 'react-router';

export function Breadcrumbs() {
  const navigate = useNavigate();
  const items = useMatches()
    .filter((match) => match.handle)
    .map(({ pathname, handle }) => ({
      label: (handle as { crumb: string }).crumb,
      href: pathname,
    }));
  return (
    <bc-trail
      items={items}
      onbc-navigate={(event) => {
        event.preventDefault();
        navigate(event.detail.path);
      }}
    />
  );
}

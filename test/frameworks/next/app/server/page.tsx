import { Breadcrumbs } from 'bc-trail/react';

export const metadata = { title: 'From metadata' };

/** A Server Component. */
export default function Page() {
  const items = [
    { label: 'Home', href: '/' },
    { label: 'Tools', href: '/tools' },
    { label: 'Own' },
  ];
  return <Breadcrumbs id="own" items={items} maxItems={2} pageTitle="%s – Shop" />;
}

import { Breadcrumbs } from 'bc-trail/next';

export function OwnTrail({ name }: { name: string }) {
  const items = [
    { label: 'Home', href: '/' },
    { label: 'About', href: '/about' },
    { label: name, href: `/${name.toLowerCase()}` },
  ];
  return (
    <Breadcrumbs
      className="own"
      label="Own"
      url="https://site.test"
      items={items}
      structuredData
      pageTitle="%s"
    />
  );
}

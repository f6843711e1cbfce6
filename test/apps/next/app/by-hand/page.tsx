import { Breadcrumbs } from 'bc-trail/react';
import { CrumbName, NextLink } from './client';

export const metadata = { title: 'From metadata' };

/** It differs from the trail's, and React must still be able to remove it. */
const list = { '@type': 'BreadcrumbList', itemListElement: [{ position: 1, name: 'Other' }] };

/** A Server Component. */
export default function Page() {
  const items = [
    { label: 'Projects', href: '/projects' },
    { label: 'Saw', href: '/saw' },
  ];
  return (
    <>
      <Breadcrumbs
        id="own"
        items={items}
        link={NextLink}
        linkCurrent={false}
        pageTitle="%s – Shop"
      />
      <CrumbName path="/by-hand" label="Named" />
      <script
        type="application/ld+json"
        dangerouslySetInnerHTML={{ __html: JSON.stringify(list) }}
        suppressHydrationWarning
      />
    </>
  );
}

import { Breadcrumbs, type BreadcrumbsItem } from 'bc-trail/react';

const ITEMS: BreadcrumbsItem[] = [
  {
    label: 'Tools',
    href: '/tools',
    menu: ({ locale, user }) => [
      { label: `${user} in ${locale}`, href: '/me' },
      { label: 'Payroll', href: '/payroll', unless: ({ user }) => user === 'guest' },
    ],
  },
  { label: 'Saw' },
];

export const onServer = () => (
  <Breadcrumbs items={ITEMS} context={{ user: 'guest', locale: 'mine' }} />
);
export const inBrowser = onServer;

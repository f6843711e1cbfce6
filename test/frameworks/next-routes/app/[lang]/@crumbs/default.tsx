import { Breadcrumbs } from 'bc-trail/next';

export default function Crumbs() {
  return <Breadcrumbs defaultLocale="en" />;
}

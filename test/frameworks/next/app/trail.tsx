import 'bc-trail/base.css';
import { Breadcrumbs } from 'bc-trail/next';

const labels = {
  '/projects/:id': 'Project', // until the page names it
  '/projects/:id/settings': { href: null }, // it has no page
};

export const Trail = () => <Breadcrumbs labels={labels} keepQuery structuredData />;

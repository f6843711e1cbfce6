import { Link, useLocation } from '@tanstack/react-router';
import { Breadcrumbs } from 'bc-trail/react';

export const Trail = () => (
  <Breadcrumbs auto url={useLocation().pathname} link={Link} structuredData />
);

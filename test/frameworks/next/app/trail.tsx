'use client';
import { Breadcrumbs } from 'bc-trail/react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';

export const Trail = () => <Breadcrumbs auto url={usePathname()} link={Link} structuredData />;

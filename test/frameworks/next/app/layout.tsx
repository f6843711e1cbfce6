import Link from 'next/link';
import type { ReactNode } from 'react';
import { Trail } from './trail';

export const metadata = { title: 'Next' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Trail />
        <main>
          <Link href="/tools/saw">Saw</Link> <Link href="/server">Server</Link>
          <Link id="filter" href="/projects?status=open">
            Open projects
          </Link>{' '}
          <Link id="all" href="/projects">
            All projects
          </Link>{' '}
          <Link id="item" href="/projects/42">
            A project
          </Link>{' '}
          <Link id="tab" href="/projects/42/settings/members">
            Members
          </Link>
          {children}
        </main>
      </body>
    </html>
  );
}

import 'bc-trail/base.css';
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
          {children}
        </main>
      </body>
    </html>
  );
}

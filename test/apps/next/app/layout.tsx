import 'bc-trail/base.css';
import { Breadcrumbs } from 'bc-trail/next';

export const metadata = { title: 'Next' };

export default function Layout({ crumbs, children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <body>
        {crumbs ?? <Breadcrumbs />}
        <main>{children}</main>
      </body>
    </html>
  );
}

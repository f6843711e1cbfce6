import 'bc-trail/base.css';
import { Breadcrumbs } from 'bc-trail/next';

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

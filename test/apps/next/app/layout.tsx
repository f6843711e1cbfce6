import 'bc-trail/base.css';
import Crumbs from './@crumbs/default';

export const metadata = { title: 'Next' };

export default function Layout({ crumbs, children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <body>
        {crumbs ?? <Crumbs />}
        <main>{children}</main>
      </body>
    </html>
  );
}

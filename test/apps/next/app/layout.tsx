import 'bc-trail/base.css';

export default function Layout({ crumbs, children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <body>
        {crumbs}
        <main>{children}</main>
      </body>
    </html>
  );
}

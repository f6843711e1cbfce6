import 'bc-trail/base.css';
import Link from 'next/link';

export const generateStaticParams = () => [{ lang: 'en' }, { lang: 'de' }];

export default async function Layout({ params, crumbs, children }: LayoutProps<'/[lang]'>) {
  return (
    <html lang={(await params).lang}>
      <body>
        {crumbs}
        <main>
          <Link id="a" href="/a">
            A
          </Link>{' '}
          <Link id="b" href="/b">
            B
          </Link>{' '}
          <Link id="item" href="/de/projects/42">
            Project
          </Link>
          {children}
        </main>
      </body>
    </html>
  );
}

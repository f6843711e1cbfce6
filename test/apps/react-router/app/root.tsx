import 'bc-trail/base.css';
import { Breadcrumbs } from 'bc-trail/react-router';
import type { ReactNode } from 'react';
import { Links, Outlet, Scripts } from 'react-router';

export const Layout = ({ children }: { children: ReactNode }) => (
  <html lang="en">
    <head>
      <meta charSet="utf-8" />
      <link rel="icon" href="data:," />
      <Links />
    </head>
    <body>
      <Breadcrumbs keepQuery structuredData url="https://shop.example" />
      <main>{children}</main>
      <Scripts />
    </body>
  </html>
);

export const ErrorBoundary = () => <h1>No such page</h1>;

export default () => <Outlet />;

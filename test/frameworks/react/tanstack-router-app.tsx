import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  RouterProvider,
} from '@tanstack/react-router';
import { Trail } from './tanstack-router';

const root = createRootRoute({
  component: () => (
    <>
      <Trail />
      <main>
        <Link to="/tools/saw">Saw</Link>
      </main>
    </>
  ),
});
const routes = ['/', '/tools', '/tools/saw'].map((path) =>
  createRoute({ getParentRoute: () => root, path }),
);

export const inBrowser = () => (
  <RouterProvider
    router={createRouter({ routeTree: root.addChildren(routes), basepath: '/app' })}
  />
);

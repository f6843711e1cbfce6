import {
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  RouterProvider,
} from '@tanstack/react-router';
import { fetchProject } from '../projects';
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
const project = createRoute({
  getParentRoute: () => root,
  path: '/projects/$id',
  loader: ({ params }) => fetchProject(params.id),
});
const members = createRoute({ getParentRoute: () => project, path: 'settings/members' });

export const inBrowser = () => (
  <RouterProvider
    router={createRouter({
      routeTree: root.addChildren([...routes, project.addChildren([members])]),
      basepath: '/app',
    })}
  />
);

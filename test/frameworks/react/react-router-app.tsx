import {
  createBrowserRouter,
  createStaticHandler,
  createStaticRouter,
  Link,
  RouterProvider,
  StaticRouterProvider,
  type LoaderFunctionArgs,
  type StaticHandlerContext,
} from 'react-router';
import { fetchProject } from '../projects';
import { Trail } from './react-router';

const layout = (
  <>
    <Trail />
    <main>
      <Link to="/tools/saw">Saw</Link>{' '}
      <Link id="filter" to="/projects?status=open">
        Open projects
      </Link>{' '}
      <Link id="all" to="/projects">
        All projects
      </Link>{' '}
      <Link id="item" to="/projects/42">
        A project
      </Link>{' '}
      <Link id="tab" to="/projects/42/settings/members">
        Members
      </Link>{' '}
      <Link id="keep" to="/tools/saw" data-bc-keep-trail>
        Saw
      </Link>
    </main>
  </>
);
const saw = { path: 'saw', handle: { crumb: 'Saw' }, element: null };
const tools = {
  path: 'tools',
  handle: { crumb: 'Tools' },
  children: [{ index: true, element: null }, saw],
};
const index = { index: true, element: null };
const members = { path: 'members', handle: { crumb: 'Members' }, element: null };
const project = {
  path: ':id',
  handle: { crumb: 'Project' },
  loader: ({ params }: LoaderFunctionArgs) => fetchProject(params.id!),
  children: [
    index,
    { path: 'settings', handle: { crumb: 'Settings', noPage: true }, children: [members] },
  ],
};
const projects = { path: 'projects', handle: { crumb: 'Projects' }, children: [index, project] };
const cafe = { path: 'café', handle: { crumb: 'Café' }, element: null };
export const routes = [
  { path: '/', handle: { crumb: 'Home' }, element: layout, children: [tools, projects, cafe] },
];
const options = { basename: '/app' };

export async function onServer(url: string) {
  const { query, dataRoutes } = createStaticHandler(routes, options);
  const context = (await query(new Request(url))) as StaticHandlerContext;
  return (
    <StaticRouterProvider
      router={createStaticRouter(dataRoutes, context)}
      context={context}
      hydrate={false}
    />
  );
}

export const inBrowser = () => <RouterProvider router={createBrowserRouter(routes, options)} />;

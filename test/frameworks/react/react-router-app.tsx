import {
  createBrowserRouter,
  createStaticHandler,
  createStaticRouter,
  Link,
  RouterProvider,
  StaticRouterProvider,
  type StaticHandlerContext,
} from 'react-router';
import { Trail } from './react-router';

const layout = (
  <>
    <Trail />
    <main>
      <Link to="/tools/saw">Saw</Link>
    </main>
  </>
);
const saw = { path: 'saw', handle: { crumb: 'Saw' }, element: null };
const tools = {
  path: 'tools',
  handle: { crumb: 'Tools' },
  children: [{ index: true, element: null }, saw],
};
const routes = [{ path: '/', handle: { crumb: 'Home' }, element: layout, children: [tools] }];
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

import { StrictMode, type ComponentType } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, Outlet, RouterProvider } from 'react-router';

export function start(Breadcrumbs: ComponentType) {
  const layout = (
    <>
      <Breadcrumbs />
      <main>
        <Link to="/tools">Tools</Link> <Link to="/tools/saw">Saw</Link>
        <Outlet />
      </main>
    </>
  );
  const saw = { path: 'saw', handle: { crumb: 'Saw' }, element: <p /> };
  const tools = { path: 'tools', handle: { crumb: 'Tools' }, element: <Outlet />, children: [saw] };
  const router = createBrowserRouter([
    { path: '/', handle: { crumb: 'Home' }, element: layout, children: [tools] },
  ]);
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <StrictMode>
      <RouterProvider router={router} />
    </StrictMode>,
  );
}

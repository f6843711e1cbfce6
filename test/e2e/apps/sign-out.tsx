import { Breadcrumbs } from 'bc-trail/react';
import { Breadcrumbs as RouteCrumbs } from 'bc-trail/react-router';
import { Breadcrumbs as VueCrumbs, useCrumb } from 'bc-trail/vue-router';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, data, Outlet, RouterProvider } from 'react-router';
import { createApp, h, ref } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';

// Each app shows a private name at /projects/42, and gives the function that signs out.

const box = () => document.querySelector('div')!;
const HEAD = { structuredData: true, pageTitle: '%s – Shop' };

export function vue() {
  const record = ref<{ name: string } | undefined>({ name: 'Apollo' });
  const project = { setup: () => (useCrumb(() => record.value?.name), () => null) };
  const routes = [
    { path: '/', component: { render: () => null } },
    { path: '/projects/:id', component: project },
  ];
  createApp(() => [h(VueCrumbs, HEAD), h(RouterView)])
    .use(createRouter({ history: createWebHistory(), routes }))
    .mount(box());
  return () => (record.value = undefined);
}

export function reactRouter(status: number) {
  let isSignedIn = true;
  function loader() {
    if (!isSignedIn && status === 403) throw data(null, { status });
    return isSignedIn ? { name: 'Apollo' } : null;
  }
  const handle = { crumb: (project: { name: string } | null) => project?.name };
  const router = createBrowserRouter([
    {
      element: (
        <>
          <RouteCrumbs {...HEAD} />
          <Outlet />
        </>
      ),
      hydrateFallbackElement: <p />,
      children: [
        { path: '/', element: <p /> },
        { path: '/projects/:id', loader, handle, element: <p />, errorElement: <p /> },
      ],
    },
  ]);
  createRoot(box()).render(<RouterProvider router={router} />);
  return () => ((isSignedIn = false), router.revalidate());
}

export function reactContext() {
  const root = createRoot(box());
  // The answers for the second user never come.
  const answer = <T,>(user: unknown, value: T) =>
    user === 'Apollo' ? Promise.resolve(value) : new Promise<T>(() => {});
  const show = (user: string) =>
    root.render(
      <Breadcrumbs
        {...HEAD}
        context={{ user }}
        items={[
          { label: 'Home', href: '/' },
          { label: 'Admin', href: '/admin', if: ({ user }) => answer(user, true) },
          { label: ({ user }) => answer(user, String(user)) },
        ]}
      />,
    );
  show('Apollo');
  return () => show('Gemini');
}

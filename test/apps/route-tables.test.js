// The crumbs of `useBreadcrumbs`, for the routes that apps have, in the real routers on a server.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useBreadcrumbs as useReactCrumbs } from 'bc-trail/react-router';
import { useBreadcrumbs as useVueCrumbs } from 'bc-trail/vue-router';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { createStaticHandler, createStaticRouter, StaticRouterProvider } from 'react-router';
import { createSSRApp } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { renderToString as renderVue } from 'vue/server-renderer';

const OPTIONS = { url: 'https://site.test' };
const lineOf = (crumbs) =>
  crumbs.map(({ label, to }) => (to ? `${label} ${to}` : label)).join(' > ');

async function inVue(routes, path) {
  const render = () => null;
  const component = { render };
  const toRecord = ({ crumb, children, isGroup, ...rest }) => ({
    ...rest,
    ...(!isGroup && { component }),
    meta: { crumb },
    children: children?.map(toRecord),
  });
  const router = createRouter({ history: createMemoryHistory(), routes: routes.map(toRecord) });
  let result;
  const app = createSSRApp({ setup: () => ((result = useVueCrumbs(OPTIONS)), render) });
  await router.push(path);
  await renderVue(app.use(router));
  return { crumbs: result.crumbs.value, jsonLd: result.jsonLd.value };
}

async function inReact(routes, path) {
  const toRoute = ({ crumb, children, isGroup, name, ...rest }) => ({
    ...rest,
    id: name,
    ...(!isGroup && { Component: () => null }),
    handle: { crumb },
    children: children?.map(toRoute),
  });
  let result;
  const Root = () => void (result = useReactCrumbs(OPTIONS));
  const handler = createStaticHandler([
    { Component: Root, ErrorBoundary: Root, children: routes.map(toRoute) },
  ]);
  const context = await handler.query(new Request(`https://site.test${path}`));
  const router = createStaticRouter(handler.dataRoutes, context);
  renderToString(createElement(StaticRouterProvider, { router, context }));
  return result;
}

const withHome = (routes) =>
  ['/', '*'].includes(routes[0].path) ? routes : [{ path: '/' }, ...routes];

const BOTH = { 'Vue Router': inVue, 'React Router': inReact };
const VUE = { 'Vue Router': inVue };
const REACT = { 'React Router': inReact };
const admin = {
  path: '/admin',
  crumb: 'Admin',
  children: [{ path: '/users' }, { path: '/users/new' }, { path: '/rules' }],
};

for (const [rule, routers, routes, path, expected] of [
  [
    'a flat sibling names its crumb',
    BOTH,
    [{ path: '/polls', crumb: () => 'All polls' }, { path: '/polls/:id' }],
    '/polls/7',
    'Home / > All polls /polls > 7',
  ],
  [
    'a group without a page is text',
    BOTH,
    [{ path: '/team', name: 'team', isGroup: true, children: [{ path: 'list' }] }],
    '/team/list',
    'Home / > Team > List',
  ],
  [
    'false holds below its route',
    BOTH,
    [{ path: '/login', crumb: false, children: [{ path: 'help' }] }],
    '/login/help',
    '',
  ],
  [
    'false on the home page holds only there',
    BOTH,
    [{ path: '/', crumb: false }, { path: '/a' }],
    '/a',
    'Home / > A',
  ],
  [
    'an array is the whole way',
    BOTH,
    [
      {
        path: '/tasks/:id',
        crumb: () => [{ label: 'Apollo', href: '/projects/42' }, 'Launch'],
        children: [{ path: 'edit' }],
      },
    ],
    '/tasks/1/edit',
    'Home / > Apollo /projects/42 > Launch /tasks/1 > Edit',
  ],
  [
    'a parent of absolute children has its own address',
    VUE,
    [admin],
    '/users/new',
    'Home / > Admin /admin > Users /users > New',
  ],
  ['such a parent is not the page', VUE, [admin], '/rules', 'Home / > Admin /admin > Rules'],
  [
    'a parameter may hold a slash',
    VUE,
    [{ path: '/archive/:date(\\d{4}/\\d{2})', crumb: 'May', children: [{ path: 'top' }] }],
    '/archive/2024/05/top',
    'Home / > Archive > 2024 > May /archive/2024/05 > Top',
  ],
  ['a repeated parameter is a page', VUE, [{ path: '/:chapters+' }], '/a/b', 'Home / > A /a > B'],
  [
    'a catch-all at the root is none',
    VUE,
    [{ path: '/' }, { path: '/:rest(.*)*' }],
    '/a/b',
    'Home / > Not found',
  ],
  [
    'a catch-all at the root is none',
    REACT,
    [{ path: '/' }, { path: '*' }],
    '/a/b',
    'Home / > Not found',
  ],
  ["an only route holds the app's pages", REACT, [{ path: '*' }], '/a/b', 'Home / > A /a > B'],
])
  for (const [name, render] of Object.entries(routers))
    test(`${name}: ${rule}`, async () =>
      assert.equal(lineOf((await render(withHome(routes), path)).crumbs), expected));

test('React Router: a page whose loader fails has no JSON-LD', async () => {
  const listWith = async (loader) =>
    (await inReact(withHome([{ path: '/a' }, { path: '/a/:id', loader }]), '/a/7')).jsonLd;
  assert.equal(JSON.parse(await listWith(() => null)).itemListElement.length, 3);
  assert.equal(await listWith(() => Promise.reject(new Error('Away'))), undefined);
});

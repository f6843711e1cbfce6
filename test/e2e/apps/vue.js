import { nameCrumb } from 'bc-trail';
import { createApp, h, watchPostEffect } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
import Breadcrumbs from '../recipes/Breadcrumbs.vue';

const route = (path, name, ...children) => ({
  path,
  name,
  meta: { crumb: name },
  component: { render: () => h(RouterView) },
  children,
});
const page = (path, meta, ...children) => ({
  path,
  meta,
  component: { render: () => h('h1', path) },
  children,
});
const Project = {
  setup() {
    watchPostEffect((onCleanup) => onCleanup(nameCrumb('/projects/42', 'Apollo')));
    return () => h(RouterView);
  },
};
const others = [
  // A parent with a default child, a route without a label, and flat routes.
  {
    path: '/users',
    meta: { crumb: 'People' },
    children: [page('', { crumb: 'List' }), page('new-ones', {})],
  },
  page('/projects', { crumb: 'Our projects' }),
  { path: '/projects/:id', component: Project, children: [page('settings/members', {})] },
];
const router = createRouter({
  history: createWebHistory(),
  routes: [route('/', 'Home', route('tools', 'Tools', route('saw', 'Saw'))), ...others],
});
const links = () => ['/tools', '/tools/saw'].map((to) => h(RouterLink, { to }, () => `${to} `));

createApp({ render: () => [h(Breadcrumbs), h('main', links()), h(RouterView)] })
  .use(router)
  .mount(document.body.appendChild(document.createElement('div')));

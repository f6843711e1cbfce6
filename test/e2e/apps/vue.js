import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
import Breadcrumbs from '../recipes/Breadcrumbs.vue';

const route = (path, name, ...children) => ({
  path,
  name,
  meta: { crumb: name },
  component: { render: () => h(RouterView) },
  children,
});
const router = createRouter({
  history: createWebHistory(),
  routes: [route('/', 'Home', route('tools', 'Tools', route('saw', 'Saw')))],
});
const links = () => ['/tools', '/tools/saw'].map((to) => h(RouterLink, { to }, () => `${to} `));

createApp({ render: () => [h(Breadcrumbs), h('main', links()), h(RouterView)] })
  .use(router)
  .mount(document.body.appendChild(document.createElement('div')));

import { createApp, h } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';
import Custom from './Custom.vue';
import Project from './Project.vue';
import Projects from './Projects.vue';

const Page = { render: () => h('h1', 'Page') };

const router = createRouter({
  history: createWebHistory(import.meta.env.BASE_URL),
  routes: [
    { path: '/', component: Page },
    { path: '/custom', component: Custom },
    { path: '/projects', component: Projects },
    {
      path: '/projects/:id',
      component: Project,
      children: [{ path: 'settings/members', component: Page }],
    },
    { path: '/:rest(.*)*', component: Page, meta: { crumb: 'Not found' } },
  ],
});

createApp(App).use(router).mount('#app');

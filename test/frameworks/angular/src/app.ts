import { Component } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import {
  provideRouter,
  RouterLink,
  RouterOutlet,
  type ActivatedRouteSnapshot,
  type Routes,
} from '@angular/router';
import { fetchProject } from '../../projects';
import { Trail } from './trail';

@Component({ template: '<h1>Page</h1>' })
class Page {}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet, Trail],
  template:
    '<app-trail /><main><a routerLink="/tools/saw">Saw</a><router-outlet /><router-outlet name="modal" /></main>',
})
export class App {}

const routes: Routes = [
  ...['', 'tools', 'tools/saw', 'users/:id'].map((path) => ({ path, component: Page })),
  { path: 'edit/address', outlet: 'modal', component: Page },
  {
    path: 'projects/:id',
    resolve: {
      name: async ({ params }: ActivatedRouteSnapshot) => (await fetchProject(params['id'])).name,
    },
    children: [{ path: 'settings/members', component: Page }],
  },
];

export const providers = [provideRouter(routes), provideClientHydration()];

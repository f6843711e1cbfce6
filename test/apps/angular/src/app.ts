import { Component } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import {
  provideRouter,
  RouterLink,
  RouterOutlet,
  type ActivatedRouteSnapshot,
  type Routes,
} from '@angular/router';
import { Breadcrumbs, injectBreadcrumbs } from 'bc-trail/angular';
import { fetchProject, ITEMS, OPTIONS } from '../../projects';

@Component({
  selector: 'app-root',
  imports: [Breadcrumbs, RouterOutlet],
  template: `<bc-breadcrumbs keepQuery structuredData />
    <main><router-outlet /><router-outlet name="modal" /></main>`,
})
export class App {}

@Component({ template: '<h1>Page</h1>' })
class Page {}

@Component({
  imports: [RouterLink],
  template: `<a id="filter" routerLink="/projects" [queryParams]="{ status: 'open' }">Open</a>
    <a id="item" routerLink="/projects/42">Apollo</a>`,
})
class Projects {}

@Component({
  imports: [RouterLink, RouterOutlet],
  template: `<a id="tab" routerLink="settings/members">Members</a>
    <a id="other" routerLink="/projects/7">Gemini</a> <router-outlet />`,
})
class Project {}

@Component({
  imports: [Breadcrumbs, RouterLink],
  template: `<bc-breadcrumbs id="custom" [items]="items">
    <ng-template #crumb let-crumb><b>{{ crumb.label }}</b></ng-template>
  </bc-breadcrumbs>
  <p id="mine" [attr.data-list]="mine.jsonLd()">
    @for (crumb of mine.crumbs(); track $index) {
      @if (crumb.to) { <a [routerLink]="crumb.to">{{ crumb.label }}</a> } @else { <i>{{ crumb.label }}</i> }
    }
  </p>`,
})
class Custom {
  readonly items = ITEMS;
  readonly mine = injectBreadcrumbs(OPTIONS);
}

const routes: Routes = [
  { path: '', component: Page },
  { path: 'custom', component: Custom },
  { path: 'by-hand', loadComponent: () => import('./by-hand') },
  { path: 'edit/address', outlet: 'modal', component: Page },
  { path: 'projects', component: Projects },
  {
    path: 'projects/:id',
    component: Project,
    resolve: {
      crumb: async ({ params }: ActivatedRouteSnapshot) => (await fetchProject(params['id']))?.name,
    },
    children: [{ path: 'settings/members', component: Page }],
  },
  { path: '**', component: Page },
];

export const providers = [provideRouter(routes), provideClientHydration()];

import { Component } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { Trail } from './trail';

@Component({ template: '<h1>Page</h1>' })
class Page {}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet, Trail],
  template: '<app-trail /><main><a routerLink="/tools/saw">Saw</a><router-outlet /></main>',
})
export class App {}

const routes = ['', 'tools', 'tools/saw'].map((path) => ({ path, component: Page }));

export const providers = [provideRouter(routes), provideClientHydration()];

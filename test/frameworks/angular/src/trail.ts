import { Component, CUSTOM_ELEMENTS_SCHEMA, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Router, RouterLink, type ActivatedRouteSnapshot } from '@angular/router';
import { resolveTrail, type Labels } from 'bc-trail';
import { switchMap } from 'rxjs';

/** Follows the primary outlet alone. A route's `resolve: { name }` names its id. */
function trailOf(route: ActivatedRouteSnapshot | undefined) {
  let url = '';
  let labels: Labels = { '/projects/:id/settings': { href: null } };
  for (; route; route = route.children.find(({ outlet }) => outlet === 'primary')) {
    url += route.url.map((segment) => `/${segment}`).join('');
    if (route.routeConfig?.resolve?.['name']) labels = { ...labels, [url]: route.data['name'] };
  }
  return resolveTrail([], { auto: true, url: url || '/', labels });
}

@Component({
  selector: 'app-trail',
  imports: [RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<bc-trail structured-data>
    @for (crumb of crumbs(); track $index) {
      @if (crumb.current) {
        <bc-crumb href="" aria-current="page">{{ crumb.label }}</bc-crumb>
      } @else if (crumb.href) {
        <bc-crumb><a [routerLink]="router.parseUrl(crumb.href)">{{ crumb.label }}</a></bc-crumb>
      } @else {
        <bc-crumb>{{ crumb.label }}</bc-crumb>
      }
    }
  </bc-trail>`,
})
export class Trail {
  router = inject(Router);
  crumbs = toSignal(
    this.router.events.pipe(switchMap(() => trailOf(this.router.routerState.snapshot.root))),
  );
}

import { Component, CUSTOM_ELEMENTS_SCHEMA, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Router, RouterLink } from '@angular/router';
import { resolveTrail } from 'bc-trail';
import { switchMap } from 'rxjs';

@Component({
  selector: 'app-trail',
  imports: [RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<bc-trail structured-data>
    @for (crumb of crumbs(); track crumb.href) {
      @if (crumb.current) {
        <bc-crumb href="" aria-current="page">{{ crumb.label }}</bc-crumb>
      } @else {
        <bc-crumb><a [routerLink]="router.parseUrl(crumb.href!)">{{ crumb.label }}</a></bc-crumb>
      }
    }
  </bc-trail>`,
})
export class Trail {
  router = inject(Router);
  crumbs = toSignal(
    this.router.events.pipe(
      switchMap(() => resolveTrail([], { auto: true, url: this.router.url })),
    ),
  );
}

import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { RouterLink } from '@angular/router';
import 'bc-trail';

@Component({
  imports: [RouterLink],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<bc-trail id="own">
    <bc-crumb><a routerLink="/projects">Projects</a></bc-crumb>
    <bc-crumb href="" aria-current="page">Saw</bc-crumb>
  </bc-trail>`,
})
export default class ByHand {}

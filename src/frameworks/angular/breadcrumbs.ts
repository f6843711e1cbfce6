import { DOCUMENT, isPlatformServer, NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  CUSTOM_ELEMENTS_SCHEMA,
  effect,
  inject,
  PLATFORM_ID,
  viewChild,
  ViewEncapsulation,
  type ElementRef,
  type TemplateRef,
} from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import type { Crumb } from '../../core/crumb/types.js';
import { viewOf } from '../model/element-link.js';
import { PROP_NAMES } from '../model/props.js';
import { SpreadAttributes } from './attributes.js';
import { injectTrail } from './inject-trail.js';
import { TrailInputs } from './inputs.js';
import { writeHead } from './server-head.js';

/** A trail that takes its route, its names and its links from Angular's router. It needs no inputs. */
@Component({
  selector: 'bc-breadcrumbs',
  imports: [NgTemplateOutlet, RouterLink, SpreadAttributes],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  encapsulation: ViewEncapsulation.None,
  styleUrls: ['../../themes/base.css', './host.css'],
  templateUrl: './breadcrumbs.html',
})
export class Breadcrumbs extends TrailInputs {
  readonly #router = inject(Router);
  private readonly element = viewChild.required<ElementRef<HTMLElement>>('trail');

  /** `<ng-template #crumb let-crumb>` shows in place of each crumb's label. */
  protected readonly content =
    contentChild<TemplateRef<{ $implicit: Crumb; index: number }>>('crumb');
  protected readonly markup = injectTrail(
    () => Object.fromEntries(PROP_NAMES.map((name) => [name, this[name]()])),
    { view: () => viewOf(this.element().nativeElement), hasCustomContent: () => !!this.content() },
  );
  protected readonly crumbs = computed(() =>
    this.markup()?.crumbs.map((markup) => {
      const to = markup.link?.to;
      return { ...markup, tree: to === undefined ? undefined : this.#router.parseUrl(to) };
    }),
  );

  constructor() {
    super();
    if (isPlatformServer(inject(PLATFORM_ID))) {
      const document = inject(DOCUMENT);
      effect(() => this.markup() && writeHead(document, this.markup()!));
    }
  }
}

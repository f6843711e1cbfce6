import {
  DOCUMENT,
  isPlatformServer,
  LocationStrategy,
  NgTemplateOutlet,
  PlatformLocation,
} from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  contentChild,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  effect,
  inject,
  PLATFORM_ID,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
  type ElementRef,
  type TemplateRef,
} from '@angular/core';
import { NavigationEnd, Router, RouterLink } from '@angular/router';
import { parseUrl } from '../../core/address/address.js';
import type { Crumb } from '../../core/crumb/types.js';
import type { TrailMarkup } from '../model/markup.js';
import { PROP_NAMES, type TrailProps } from '../model/props.js';
import { TrailModel } from '../model/trail-model.js';
import { SpreadAttributes } from './attributes.js';
import { TrailInputs } from './inputs.js';
import { routeOf } from './route.js';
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
  readonly #root = inject(LocationStrategy).prepareExternalUrl('/');
  readonly #address = parseUrl(inject(PlatformLocation).href);
  readonly #version = signal(0);
  readonly #model = new TrailModel({ onChange: () => this.#version.update((count) => count + 1) });
  private readonly element = viewChild.required<ElementRef<HTMLElement>>('trail');

  /** `<ng-template #crumb let-crumb>` shows in place of each crumb's label. */
  protected readonly content =
    contentChild<TemplateRef<{ $implicit: Crumb; index: number }>>('crumb');
  /** Missing until the first navigation has ended. */
  protected readonly markup = computed(() => this.#render());
  protected readonly crumbs = computed(() =>
    this.markup()?.crumbs.map((markup) => {
      const to = markup.link?.to;
      return { ...markup, tree: to === undefined ? undefined : this.#router.parseUrl(to) };
    }),
  );

  constructor() {
    super();
    const navigations = this.#router.events.subscribe((event) => {
      if (event instanceof NavigationEnd) this.#version.update((count) => count + 1);
    });
    inject(DestroyRef).onDestroy(() => {
      navigations.unsubscribe();
      this.#model.detach();
    });
    afterRenderEffect(() => {
      if (this.markup()) untracked(() => this.#model.attach(this.element().nativeElement));
    });
    if (isPlatformServer(inject(PLATFORM_ID))) {
      const document = inject(DOCUMENT);
      effect(() => this.markup() && writeHead(document, this.markup()!));
    }
  }

  #render(): TrailMarkup | undefined {
    this.#version();
    if (!this.#router.navigated) return undefined;
    const props = Object.fromEntries(PROP_NAMES.map((name) => [name, this[name]()])) as TrailProps;
    // A prerendered page does not know its site.
    const origin = this.#address?.hostname === 'ng-localhost' ? undefined : this.#address?.origin;
    const route = { ...routeOf(this.#router), root: this.#root, origin };
    return this.#model.render(props, { route, hasCustomContent: !!this.content() });
  }
}

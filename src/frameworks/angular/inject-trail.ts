import { isPlatformServer, LocationStrategy, PlatformLocation } from '@angular/common';
import {
  afterRenderEffect,
  computed,
  DestroyRef,
  inject,
  isDevMode,
  PLATFORM_ID,
  REQUEST,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { parseUrl } from '../../core/address/address.js';
import type { View } from '../model/element-link.js';
import type { TrailMarkup } from '../model/markup.js';
import { crumbsOf, type RouteCrumbs } from '../model/own-markup.js';
import { propsOf, type CrumbOptions, type TrailProps } from '../model/props.js';
import { TrailModel } from '../model/trail-model.js';
import { routeOf } from './route.js';

/** What only a component has. */
interface Component {
  readonly view: () => View;
  readonly hasCustomContent: () => boolean;
}

/** The trail's markup, which is missing until the first navigation has ended. */
export function injectTrail(
  props: () => TrailProps,
  component?: Component,
): Signal<TrailMarkup | undefined> {
  const router = inject(Router);
  const root = inject(LocationStrategy).prepareExternalUrl('/');
  const address = parseUrl(inject(PlatformLocation).href);
  // A build renders pages at an address of its own machine, for no request.
  const isPrerendered =
    isPlatformServer(inject(PLATFORM_ID)) &&
    !inject(REQUEST, { optional: true }) &&
    /^((ng-)?localhost|127\.0\.0\.1|\[::1\])$/.test(address?.hostname ?? '');
  const origin = isPrerendered ? undefined : address?.origin;
  const version = signal(0);
  const onChange = (): void => version.update((count) => count + 1);
  const model = new TrailModel({ onChange });

  const markup = computed(() => {
    version();
    if (!router.navigated) return undefined;
    const route = { ...routeOf(router), root, origin, isPrerendered, isDevelopment: isDevMode() };
    return model.render(props(), { route, hasCustomContent: component?.hasCustomContent() });
  });
  const navigations = router.events.subscribe((event) => {
    if (event instanceof NavigationEnd) onChange();
  });
  inject(DestroyRef).onDestroy(() => {
    navigations.unsubscribe();
    model.detach();
  });
  afterRenderEffect(() => {
    if (markup()) untracked(() => model.attach(component?.view()));
  });
  return markup;
}

/** The route's crumbs and their JSON-LD, for your own template. A function for `options` may read signals. */
export function injectBreadcrumbs(options?: CrumbOptions | (() => CrumbOptions)): {
  readonly [Name in keyof RouteCrumbs]: Signal<RouteCrumbs[Name]>;
} {
  const markup = injectTrail(() => propsOf(typeof options === 'function' ? options() : options));
  return {
    crumbs: computed(() => crumbsOf(markup()).crumbs),
    jsonLd: computed(() => markup()?.jsonLd),
  };
}

import type { Component, Snippet } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { Crumb } from '../core/crumb/types.js';
import type { BcTrailEventMap } from '../elements/events.js';
import type { RouteCrumbs } from '../frameworks/model/own-markup.js';
import type { CrumbOptions, TrailProps } from '../frameworks/model/props.js';
import { createBreadcrumbs as create } from '../frameworks/sveltekit/trail.svelte.js';
import component from '../frameworks/sveltekit/Breadcrumbs.svelte';

export { crumb } from '../frameworks/sveltekit/route.js';

type Listeners = {
  [Type in keyof BcTrailEventMap as `on${Type}`]?: (event: BcTrailEventMap[Type]) => void;
};

export interface BreadcrumbsProps
  extends TrailProps, Listeners, Omit<HTMLAttributes<HTMLElement>, keyof TrailProps> {
  /** Shows in place of each crumb's label. */
  crumb?: Snippet<[crumb: Crumb, index: number]>;
}

/** A trail that takes its route and its names from SvelteKit. It needs no props. */
export const Breadcrumbs: Component<BreadcrumbsProps> = component;

/** The route's crumbs and their JSON-LD, as state for your own markup. A function for `options` may read state. */
export const createBreadcrumbs: (options?: CrumbOptions | (() => CrumbOptions)) => RouteCrumbs =
  create;

import type { ReactiveController } from 'lit';
import trailStyles from './trail.css?inline';
import { isObject } from '../core/guards.js';
import { ELEMENT_OPTIONS, property, type Option } from '../core/options.js';
import { pageWide } from '../core/page-wide.js';
import { site } from '../core/settings.js';
import type { Layout, Rules, Sizes } from './layout/fit.js';
import type { Snapshot } from './snapshot.js';
import type { View } from './view.js';

/** A step on the way to a snapshot. It gets what is known so far, and gives what it changes. */
type Step = (draft: Snapshot) => Partial<Snapshot> | undefined | void;

/** What a layout was chosen from. */
export interface Fitting {
  readonly rules: Rules;
  /** Missing while everything fits. */
  readonly sizes?: Sizes;
}

/** What a feature does for one trail: a reactive controller, with the steps that it takes part in. */
export interface Behaviour extends ReactiveController {
  /** Edits the `sources`. */
  gather?: Step;
  /** Makes the `trail` from them. */
  resolve?: Step;
  /** Edits the `trail`. */
  revise?: Step;
  /** Edits the `items` and the `separator`. */
  present?: Step;
  /** Edits the layout. */
  arrange?(layout: Layout, fitting: Fitting): Layout;
  /** Called between layout and paint, when the trail or its content has a new size. */
  hostResized?(row: HTMLElement): void;
  /** Called by `refresh()`. */
  hostRefreshed?(): void;
}

export interface Feature {
  readonly name: string;
  /** By their properties' names. */
  readonly options?: Readonly<Record<string, Option>>;
  /** For each trail's shadow root. */
  readonly styles?: string;
  /** Called once for each trail. */
  readonly create?: (view: View) => Behaviour;
}

interface Registry {
  readonly features: Feature[];
  /** The element's own, then those of the features. */
  readonly options: Record<string, Option>;
  /** The element's own, then those of the features. */
  styles: string;
  /** Says more than the parser about an attribute that is not JSON. */
  explainJson?: (text: string) => string | undefined;
  /** Hears of a `<bc-crumb>` that is connected outside a trail. */
  checkCrumb?: (crumb: Element) => void;
}

export const registry = pageWide('registry', (): Registry => ({
  features: [],
  options: {
    ...ELEMENT_OPTIONS,
    stack: property((value) => isObject(value) && value.subscribe, 'a CrumbStack'),
  },
  styles: trailStyles,
}));

export const hasFeature = (name: string): boolean =>
  registry.features.some((feature) => feature.name === name);

/** Gives a feature to every trail, also to those that exist. */
export function use(feature: Feature): void {
  if (hasFeature(feature.name)) return;
  registry.features.push(feature);
  Object.assign(registry.options, feature.options);
  registry.styles += feature.styles ?? '';
  site.notify();
}

import type { ReactiveController } from 'lit';
import type { ResolvedCrumb } from '../core/crumb/types.js';
import { notifyTrails } from '../core/options/settings.js';
import type { ResolveContext } from '../core/resolve/resolve.js';
import { imported, type FeatureId } from './feature-table.js';
import type { Layout, Rules, Sizes } from './layout/fit.js';
import type { OptionsElement } from './options-element.js';
import type { Input, Snapshot } from './snapshot.js';
import type { View } from './view.js';

/** What a layout was chosen from. */
export interface Fitting {
  readonly snapshot: Snapshot;
  readonly rules: Rules;
  /** Missing while everything fits. */
  readonly sizes?: Sizes;
}

export interface Feature extends ReactiveController {}

/** A reactive controller that a trail gets when it first asks for it, with the steps that it takes part in. */
export abstract class Feature {
  protected readonly host: OptionsElement;

  constructor(protected readonly view: View) {
    this.host = view.host;
  }

  /** Gives what it changes in the input, before the crumbs are resolved. */
  gather?(input: Input): Partial<Input> | undefined;
  /** Edits the resolved crumbs for this visitor. */
  revise?(trail: readonly ResolvedCrumb[], context: ResolveContext): readonly ResolvedCrumb[];
  /** Gives what it changes in the way that they show. */
  present?(snapshot: Snapshot): Partial<Snapshot> | undefined;
  /** Edits the layout. */
  arrange?(layout: Layout, fitting: Fitting): Layout;
  /** Called between layout and paint, when the trail or its content has a new size. */
  hostResized?(row: HTMLElement): void;
  /** Called by `refresh()`. */
  hostRefreshed?(): void;
}

export interface FeatureClass {
  readonly id: FeatureId;
  /** For each trail's shadow root. */
  readonly styles?: string;
  /** For a crumb's own link, as `::slotted(a)` of a slot with the classes of its list item. */
  readonly linkStyles?: string;
  new (view: View): Feature;
}

export const importedFeatures = imported as Map<FeatureId, FeatureClass>;

/** Offers features to every trail, also to those that exist. Of several copies, the first stays. */
export function addFeatures(...added: FeatureClass[]): void {
  for (const feature of added)
    if (!importedFeatures.has(feature.id)) importedFeatures.set(feature.id, feature);
  notifyTrails();
}

/** A feature's class, if the page has imported it. */
export const findFeature = <Class extends FeatureClass>(id: Class['id']): Class | undefined =>
  importedFeatures.get(id) as Class | undefined;

import { hasFeature, importedFeatures } from '../core/options/missing-import.js';
import { pageWide } from '../core/options/page-wide.js';
import { notifyTrails } from '../core/options/settings.js';
import type { Behaviour } from './behaviour.js';
import { registry } from './registry.js';
import type { View } from './view.js';

export interface Feature {
  readonly name: string;
  /** For each trail's shadow root. */
  readonly styles?: string;
  /** Called once for each trail. */
  readonly create?: (view: View) => Behaviour;
}

export const features = pageWide('features', (): Feature[] => [], 2);

/** Gives a feature to every trail, also to those that exist. */
export function use(feature: Feature): void {
  if (hasFeature(feature.name)) return;
  importedFeatures.add(feature.name);
  features.push(feature);
  registry.styles += feature.styles ?? '';
  notifyTrails();
}

import { listOf } from '../core/guards.js';
import { pageWide } from '../core/options/page-wide.js';
import { notifyTrails } from '../core/options/settings.js';
import type { Option } from '../core/options/table.js';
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

export const features = pageWide('features', (): Feature[] => []);

export const hasFeature = (name: string): boolean =>
  features.some((feature) => feature.name === name);

/** The first feature that an option needs and the page has not imported. */
export const missingFeature = ({ feature = [] }: Option): string | undefined =>
  listOf(feature).find((name) => !hasFeature(name));

/** Gives a feature to every trail, also to those that exist. */
export function use(feature: Feature): void {
  if (hasFeature(feature.name)) return;
  features.push(feature);
  registry.styles += feature.styles ?? '';
  notifyTrails();
}

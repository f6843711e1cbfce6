import { site } from '../../core/options/settings.js';
import {
  attributeFor,
  OPTION_NAMES,
  OPTIONS,
  type Option,
  type OptionName,
} from '../../core/options/table.js';
import { defineElements } from '../../elements/define.js';
import { featureForSlot, missingFor, type FeatureId } from '../../elements/feature-table.js';
import { addFeatures, type FeatureClass } from '../../elements/feature.js';
import { pageWatcherOf } from '../../elements/page-watcher.js';
import { HeadingReader } from '../../features/resolve/heading.js';

// This module holds the lite element, so a component imports it only after hydration.

const LOADERS: Partial<Record<FeatureId, () => Promise<FeatureClass>>> = {
  'overflow-modes': async () =>
    (await import('../../features/presentation/overflow-modes/index.js')).OverflowModes,
  selection: async () =>
    (await import('../../features/presentation/selection/index.js')).CrumbSelection,
  resolve: async () => (await import('../../features/resolve/resolver.js')).Resolver,
  'json-sitemap': async () => (await import('../../features/resolve/json-sitemap.js')).JsonSitemap,
  'keep-query': async () =>
    (await import('../../features/history/keep-query.js')).KeepQuery.start(),
  affixes: async () => (await import('../../features/presentation/affixes/index.js')).Affixes,
  'label-text': async () =>
    (await import('../../features/presentation/label-text/index.js')).LabelText,
  icons: async () => (await import('../../features/presentation/icons/index.js')).Icons,
  'crumb-menus': async () =>
    (await import('../../features/presentation/crumb-menus/index.js')).CrumbMenus,
  'page-look': async () =>
    (await import('../../features/presentation/page-look/index.js')).PageLook,
  'structured-data': async () =>
    (await import('../../features/head/structured-data.js')).StructuredData,
  'page-title': async () => (await import('../../features/head/page-title.js')).PageTitle,
};

/** The features that a trail's attributes, its children and the site's defaults ask for. */
function featuresOf(trail: Element): (string | undefined)[] {
  const isAsked = (name: OptionName): boolean => {
    const { resolves, fallback }: Option = OPTIONS[name];
    // Some frameworks set a property for an attribute, once the element has it.
    const own: unknown = trail.getAttribute(attributeFor(name)) ?? Reflect.get(trail, name);
    const value = own ?? (resolves ? null : site.settings.defaults[name]);
    return value != null && String(value) !== String(fallback) && name !== 'match';
  };
  return [
    ...OPTION_NAMES.filter(isAsked).map((name) => (OPTIONS[name] as Option).feature),
    ...Array.from(trail.children, (child) =>
      child.hasAttribute('menu') ? 'crumb-menus' : featureForSlot(child.slot),
    ),
  ];
}

/** Defines the elements, once the features that a trail needs have loaded. */
export async function loadElement(trail: Element, ...more: FeatureId[]): Promise<void> {
  const loading = [...featuresOf(trail), ...more]
    .flatMap(missingFor)
    .flatMap((id) => LOADERS[id]?.() ?? []);
  if (loading.length) addFeatures(...(await Promise.all(loading)));
  defineElements();
}

/** What a model needs only in a browser. */
export const browserTools = { loadElement, pageWatcherOf, HeadingReader };

export type BrowserTools = typeof browserTools;

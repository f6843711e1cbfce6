import { hasFeature } from '../../core/options/missing-import.js';
import { site } from '../../core/options/settings.js';
import {
  attributeFor,
  OPTION_NAMES,
  OPTIONS,
  type Option,
  type OptionName,
} from '../../core/options/table.js';
import { defineElements } from '../../elements/define.js';
import { pageWatcherOf } from '../../features/page-watcher.js';
import { HeadingReader } from '../../features/resolve/heading.js';

// This module holds the lite element, so a component imports it only after hydration.

const OWN_ENTRIES: Partial<Record<string, () => Promise<unknown>>> = {
  'structured-data': () => import('../../entries/structured-data.js'),
  'page-title': () => import('../../entries/page-title.js'),
  'keep-query': () => import('../../entries/keep-query.js'),
  'json-sitemap': () => import('../../entries/json-sitemap.js'),
};

const importFeature = (id: string): Promise<unknown> =>
  OWN_ENTRIES[id]?.() ?? import('../../entries/elements.js');

/** The features that a trail's attributes, its slots and the site's defaults ask for. */
function featuresOf(trail: Element): string[] {
  const isAsked = (name: OptionName): boolean => {
    const { resolves, fallback }: Option = OPTIONS[name];
    // Some frameworks set a property for an attribute, once the element has it.
    const own: unknown = trail.getAttribute(attributeFor(name)) ?? Reflect.get(trail, name);
    const value = own ?? (resolves ? null : site.settings.defaults[name]);
    return value != null && String(value) !== String(fallback) && name !== 'match';
  };
  return [
    ...OPTION_NAMES.filter(isAsked).flatMap((name) => (OPTIONS[name] as Option).feature ?? []),
    ...(trail.querySelector(':scope > [menu]') ? ['crumb-menus'] : []),
    ...(trail.querySelector(':scope > [slot]') ? ['affixes'] : []),
  ];
}

/** Defines the elements, once the features that a trail needs have loaded. */
export async function loadElement(trail: Element, ...more: string[]): Promise<void> {
  const missing = [...featuresOf(trail), ...more].filter((id) => !hasFeature(id));
  if (missing.length) await Promise.all(missing.map(importFeature));
  defineElements();
}

/** What a model needs only in a browser. */
export const browserTools = { loadElement, pageWatcherOf, HeadingReader };

export type BrowserTools = typeof browserTools;

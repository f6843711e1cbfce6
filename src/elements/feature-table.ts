import { isMarkup } from '../core/crumb/check.js';
import { iconOf, menuOf } from '../core/crumb/look.js';
import type { CrumbInit } from '../core/crumb/types.js';
import { isFunction, keysOf } from '../core/guards.js';
import { pageWide } from '../core/options/page-wide.js';

interface FeatureRow {
  /** It has an import of its own, `bc-trail/<id>`. The others come with `bc-trail`. */
  readonly hasEntry?: boolean;
  /** Every trail gets it, once it is imported. */
  readonly isForAll?: boolean;
  /** A trail works without it, so nothing is reported. */
  readonly isOptional?: boolean;
  /** It needs the feature `resolve` too. */
  readonly resolves?: boolean;
  readonly slots?: readonly string[];
  /** What a crumb has that asks for it. */
  readonly inCrumb?: (init: CrumbInit) => string | undefined;
}

const RULES = ['only', 'except', 'match', 'i18n'] as const;
const LAZY_FIELDS = ['label', 'href', 'if', 'unless'] as const;

function toResolve(init: CrumbInit): string | undefined {
  const lazy = LAZY_FIELDS.find((field) => isFunction(init[field]));
  if (lazy) return `a function as ${lazy}`;
  return isMarkup(init.label) ? 'markup as label' : RULES.find((field) => init[field]);
}

const TABLE = {
  'overflow-modes': {},
  selection: {},
  resolve: { isForAll: true, inCrumb: toResolve },
  'json-sitemap': { hasEntry: true, resolves: true, slots: ['src'] },
  remember: { hasEntry: true, isForAll: true },
  'keep-query': { hasEntry: true },
  affixes: { slots: ['pretext', 'posttext'] },
  'label-text': {},
  icons: { inCrumb: (init) => (iconOf(init) ? 'an icon' : undefined) },
  'crumb-menus': { resolves: true, inCrumb: (init) => (menuOf(init) ? 'a menu' : undefined) },
  'page-look': { isForAll: true, isOptional: true, slots: ['separator'] },
  copy: { isForAll: true },
  'structured-data': { hasEntry: true },
  'page-title': { hasEntry: true },
} satisfies Record<string, FeatureRow>;

export type FeatureId = keyof typeof TABLE;

/**
 * Every feature, in the order in which they take each step, and what asks for it. An option asks
 * for the feature that its own row names, in the table of options.
 */
export const FEATURES: Readonly<Record<FeatureId, FeatureRow>> = TABLE;

export const FEATURE_IDS = keysOf(TABLE);

/** A feature, after the one that it needs. */
export const withNeeded = (id: FeatureId): FeatureId[] =>
  FEATURES[id].resolves ? ['resolve', id] : [id];

/** The classes of the features that the page has imported. */
export const imported = pageWide('features', () => new Map<FeatureId, unknown>());

/** What the page has yet to import for a feature to work. */
export const missingFor = (id: string | undefined): FeatureId[] =>
  id ? withNeeded(id as FeatureId).filter((one) => !imported.has(one)) : [];

export const featureForSlot = (slot: string): FeatureId | undefined =>
  FEATURE_IDS.find((id) => FEATURES[id].slots?.includes(slot));

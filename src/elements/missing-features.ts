import { crumbAt, isMarkup } from '../core/crumb/check.js';
import { iconOf, menuOf } from '../core/crumb/look.js';
import type { CrumbInit } from '../core/crumb/types.js';
import { isFunction } from '../core/guards.js';
import { hasFeature, missingFeature, missingImport } from '../core/options/missing-import.js';
import { COMPONENT_ATTRIBUTE } from '../core/output/present.js';
import { isBuilt } from './children/crumb-child.js';
import { windowOf } from './dom.js';
import { ELEMENT_OPTIONS, type ElementOption, type OptionsElement } from './options-element.js';
import type { Input } from './snapshot.js';
import type { View } from './view.js';

/** Reports a missing feature once the page has loaded: it may be in a script that is still to come. */
function reportMissing(
  { host, reports }: View,
  where: string,
  what: string,
  feature: string,
): void {
  if (host.ownerDocument.readyState === 'complete')
    reports.report(missingImport(where, what, feature));
  else windowOf(host).addEventListener('load', () => host.requestUpdate(), { once: true });
}

/** Whether a trail asks for more of an option than the element does anyway. */
function asksFor({ name, fallback }: ElementOption, host: OptionsElement, input: Input): boolean {
  const value: unknown = Reflect.get(host, name);
  if (name === 'src') return !!(value || input.slotted.src) && !host.sitemap;
  if (name === 'auto' && input.sources.markup.some(isBuilt)) return false;
  if (name === 'match' && value === 'none') return false;
  return value !== fallback || !!input.slotted[name];
}

const RULES = ['only', 'except', 'match', 'i18n'] as const;
const LAZY_FIELDS = ['label', 'href', 'if', 'unless'] as const;

/** What a crumb has that lite cannot answer or show. */
function needOf(init: CrumbInit): string | undefined {
  const lazy = LAZY_FIELDS.find((field) => isFunction(init[field]));
  if (lazy) return `a function as ${lazy}`;
  if (iconOf(init)) return 'an icon';
  if (menuOf(init)) return 'a menu';
  return isMarkup(init.label) ? 'markup as label' : RULES.find((field) => init[field]);
}

/** Reports each option and field that is set in vain, and a wrong value once its feature has come. */
export function reportMissingFeatures(view: View, input: Input): void {
  const { host, reports } = view;
  if (host.hasAttribute(COMPONENT_ATTRIBUTE)) return;
  for (const option of ELEMENT_OPTIONS) {
    const { name, attribute } = option;
    const feature = missingFeature(option);
    const error = host.heldErrors.get(name);
    if (feature && (error || asksFor(option, host, input)))
      reportMissing(view, '<bc-trail>', attribute || name, feature);
    else if (error) reports.report(error);
  }
  if (hasFeature('resolve')) return;
  for (const [index, { init }] of [...input.sources.markup, ...input.sources.stack].entries()) {
    const need = needOf(init);
    if (need) reportMissing(view, crumbAt(index, init), need, 'resolve');
  }
}

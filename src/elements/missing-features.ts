import { missingImport } from '../core/options/missing-import.js';
import { windowOf } from './dom.js';
import { hasFeature, missingFeature } from './features.js';
import { isBuilt, type MarkupReading } from './markup.js';
import { ELEMENT_OPTIONS, type ElementOption, type OptionsElement } from './options-element.js';
import type { View } from './view.js';

/** Reports a missing feature once the page has loaded: it may be in a script that is still to come. */
export function reportMissing(
  { host, reports }: View,
  where: string,
  what: string,
  feature: string,
): void {
  if (host.ownerDocument.readyState === 'complete')
    reports.report(missingImport(where, what, feature, !hasFeature('resolve')));
  else windowOf(host).addEventListener('load', () => host.requestUpdate(), { once: true });
}

/** Whether a trail asks for more of an option than the element does anyway. */
function asksFor(
  { name, fallback }: ElementOption,
  host: OptionsElement,
  markup: MarkupReading,
): boolean {
  const value: unknown = Reflect.get(host, name);
  if (name === 'src') return !!(value || markup.extras.src) && !host.sitemap;
  if (name === 'auto' && markup.sources.some(isBuilt)) return false;
  if (name === 'match' && value === 'none') return false;
  return value !== fallback || !!markup.extras[name];
}

/** Reports each option that is set in vain, and a wrong value once its feature has come. */
export function checkOptions(view: View, markup: MarkupReading): void {
  const { host, reports } = view;
  for (const option of ELEMENT_OPTIONS) {
    const { name, attribute } = option;
    const feature = missingFeature(option);
    const error = host.heldErrors.get(name);
    if (feature && (error || asksFor(option, host, markup)))
      reportMissing(view, '<bc-trail>', attribute || name, feature);
    else if (error) reports.report(error);
  }
}

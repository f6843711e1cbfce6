import { mistake } from '../core/errors/errors.js';
import { windowOf } from '../elements/dom.js';
import type { View } from '../elements/view.js';

/** Reports a missing feature once the page has loaded: it may be in a script that is still to come. */
export function reportOnceLoaded({ host, reports }: View, sentence: string): void {
  if (host.ownerDocument.readyState === 'complete') reports.report(mistake(sentence));
  else windowOf(host).addEventListener('load', () => host.requestUpdate());
}

import { isSameList } from '../../core/guards.js';
import { Page } from '../../core/address/page.js';
import { locationOf } from '../../elements/dom.js';
import type { OptionsElement } from '../../elements/options-element.js';
import { pageWatcherOf } from '../page-watcher.js';

let lastInputs: unknown[] = [];
let lastPage: Page;

/** Trails and updates with the same inputs share a page, and so the links that it has parsed. */
export function readPage(host: OptionsElement): Page {
  const { url, base, routing, labels, context, ownerDocument } = host;
  const { here, baseURI } = locationOf(ownerDocument);
  const init = {
    here,
    url: url?.toString(),
    baseURI: url ? undefined : baseURI,
    base,
    routing,
    labels,
    locale: pageWatcherOf(host).localeOf(host),
    context,
  };
  // Kept here, a context would outlive its trail.
  if (context) return new Page(init);
  const inputs = Object.values(init);
  if (!isSameList(inputs, lastInputs)) lastPage = new Page(init);
  lastInputs = inputs;
  return lastPage;
}

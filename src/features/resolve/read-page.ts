import { canResolveLinks } from '../../core/address.js';
import { isSameList } from '../../core/guards.js';
import { Page } from '../../core/page.js';
import { addressOfDocument, perDocument } from '../../elements/dom.js';
import type { OptionsElement } from '../../elements/options-element.js';
import { pageWatcherOf } from '../page-watcher.js';

/** The page that was read last. It knows its links, so the next update and trail use it again. */
const latestPageOf = perDocument((): { inputs: unknown[]; page?: Page } => ({ inputs: [] }));

/** Says where a trail is. */
export function readPage(host: OptionsElement): Page {
  const { url, base, routing, context, ownerDocument } = host;
  const { baseURI } = ownerDocument;
  const here = addressOfDocument(ownerDocument);
  const locale = pageWatcherOf(host).localeOf(host);
  const latest = latestPageOf(host);
  const inputs = [here, baseURI, url && String(url), base, routing, locale, context];
  if (!latest.page || !isSameList(inputs, latest.inputs)) {
    const hasBase = !url && baseURI !== here && canResolveLinks(baseURI);
    latest.inputs = inputs;
    latest.page = new Page({
      here,
      url,
      baseURI: hasBase ? baseURI : undefined,
      base,
      routing,
      locale,
      context,
    });
  }
  return latest.page;
}

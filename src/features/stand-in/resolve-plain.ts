import { isSameOrigin } from '../../core/address/address.js';
import { describeCrumb, isMarkup, withinLimit } from '../../core/crumb/check.js';
import type { CrumbInit } from '../../core/crumb/types.js';
import type { ErrorHandler } from '../../core/errors/errors.js';
import { isFunction, isObject } from '../../core/guards.js';
import { safeLink, type Place } from '../../core/address/place.js';
import { completeCrumb, statedCurrent, toResolved } from '../../core/resolve/resolved.js';
import { keywordOf } from '../../core/text.js';
import { locationOf } from '../../elements/dom.js';
import type { OptionsElement } from '../../elements/options-element.js';
import type { Snapshot } from '../../elements/snapshot.js';

const RULES = ['only', 'except', 'match', 'i18n'] as const;
const LAZY_FIELDS = ['label', 'href', 'if', 'unless'] as const;

/** What a crumb has that only a feature can answer. */
function featureOf(init: CrumbInit): string | undefined {
  const lazy = LAZY_FIELDS.find((field) => isFunction(init[field]));
  if (lazy) return `a function as ${lazy}`;
  return isMarkup(init.label) ? 'markup as label' : RULES.find((field) => init[field]);
}

function placeOf(document: Document): Place {
  const { here, baseURI } = locationOf(document);
  const page = new URL(here);
  return {
    url: page,
    parseLink: (href) => safeLink(href, page, baseURI),
    // One leading slash only: as a link, "//host" would leave the site.
    routerPath: (url) =>
      isSameOrigin(url, page)
        ? url.pathname.replace(/^\/*/, '/') + url.search + url.hash
        : undefined,
  };
}

/** Resolves crumbs that are given as they are. Of any other, it shows what it safely can. */
export function resolvePlain(
  host: OptionsElement,
  { sources }: Snapshot,
  report: ErrorHandler,
  reportMissing: (where: string, what: string) => void,
): Partial<Snapshot> {
  const place = placeOf(host.ownerDocument);

  const crumbs = withinLimit(sources, report).flatMap((from, index) => {
    const { init } = from;
    const feature = featureOf(init);
    if (feature) reportMissing(describeCrumb(`Crumb ${index + 1}`, init), feature);
    const { label = init.i18n, href, only, except, if: required = true, unless } = init;
    // A condition may guard something private, so an open one keeps its crumb out.
    if (only || except || unless || !required || isFunction(required)) return [];
    const text = isFunction(label) || isObject(label) ? undefined : label?.toString();
    return completeCrumb(
      from,
      index,
      { text, isPending: label == null, href: isFunction(href) ? null : href },
      place,
      report,
    );
  });
  const hasNoCurrent = keywordOf(host.match) === 'none';
  return { place, trail: toResolved(crumbs, statedCurrent(crumbs, hasNoCurrent)) };
}

import { Page } from '../core/address/page.js';
import { checkAttributes, checkCrumb, describeCrumb, mapCrumbs } from '../core/crumb/check.js';
import type { Crumb, CrumbList, SourceCrumb } from '../core/crumb/types.js';
import { mistake, unusableHref } from '../core/errors/errors.js';
import { isObject, isString } from '../core/guards.js';
import { parseMatch } from '../core/options/parsers.js';
import type { TrailOptions } from '../core/options/table.js';
import { AsyncCache } from '../core/resolve/async-cache.js';
import { checkAuto } from '../core/resolve/resolve-trail.js';
import type { Resolved } from '../core/resolve/resolved.js';
import { runRound } from '../core/resolve/round.js';
import { collapseSpaces, parseFlag } from '../core/text.js';
import type { RenderOptions } from './render-options.js';
import { TrustedMarkup } from './trusted-markup.js';

export interface ResolvedTrail {
  readonly trail: Resolved[];
  readonly page: Page;
  readonly cache: AsyncCache;
}

/** A crumb from `resolveTrail`, or a copy of one. */
const isResolved = (value: unknown): value is Crumb =>
  isObject(value) &&
  isString(value.label) &&
  isString(value.href ?? '') &&
  typeof value.current === 'boolean' &&
  typeof value.external === 'boolean';

/** Takes a resolved crumb back. It may be an edited copy, so it is checked like any other. */
function restore(crumb: Crumb, index: number, page: Page, cache: AsyncCache): SourceCrumb {
  const { label, href, key, data, attributes, content, rule } = crumb;
  const where = (): string => describeCrumb(`Crumb ${index + 1}`, crumb);
  if (attributes) checkAttributes(attributes, where());
  const link = href == null ? undefined : page.parseLink(href);
  if (href != null && !link) cache.report(unusableHref(where(), href));

  // `capitalize` may have changed the label's case. Any other change replaces the markup.
  const keepsMarkup =
    content instanceof TrustedMarkup &&
    collapseSpaces(content.textContent).toUpperCase() === label.toUpperCase();
  const init = { key, data, attributes, ...rule };
  const evaluated = {
    init,
    label,
    content: keepsMarkup ? content : undefined,
    pending: false,
    provisional: !!crumb.provisional,
    href: link && href,
    url: link?.url,
    external: !!link?.external,
  };
  return { init, source: 'stack', evaluated };
}

/** Resolves without waiting. Crumbs from `resolveTrail` bring their page and language along. */
export function resolveNow(
  crumbs: CrumbList,
  given: RenderOptions,
  options: TrailOptions,
): ResolvedTrail {
  const inputs = mapCrumbs(crumbs, (value, place) =>
    isResolved(value) ? value : checkCrumb(value, place),
  );
  const known = inputs.filter(isResolved);
  const url = given.url ?? known.find((crumb) => crumb.page)?.page ?? options.url;
  const page = new Page({
    locale: given.locale ?? known[0]?.locale,
    context: given.context,
    ...options,
    url,
  });
  const cache = new AsyncCache(given.onError ?? console.error);

  // Resolved crumbs have their guesses already. The site's default for `auto` is for browsers.
  const auto = parseFlag(given.auto) && !known.length;
  if (auto) checkAuto(options, given.guess);
  const added = inputs.map((init, index): SourceCrumb =>
    isResolved(init) ? restore(init, index, page, cache) : { init, source: 'stack' },
  );

  // The current crumb stays as it was resolved, unless there is a new rule or a new crumb.
  const isSettled = !given.match && !auto && known.length === inputs.length;
  // JSON cannot hold a RegExp, so a copy's rule is checked before it is used.
  for (const { rule } of isSettled ? [] : known)
    if (rule?.match) parseMatch(rule.match, 'A copied crumb');
  const index = known.findLastIndex(({ current }) => current);
  const settled = isSettled ? { index, ancestor: !!known[index]?.ancestor } : undefined;

  const { trail } = runRound(
    { auto, guess: given.guess, added },
    { page, cache },
    { settled, ...options },
  );
  if (cache.isWaiting) {
    cache.abortAll();
    throw mistake(
      'The call to renderTrail() has a crumb whose function gives a promise. Await resolveTrail(crumbs) first, and render its result.',
    );
  }
  return { trail, page, cache };
}

import { checkAttributes, checkCrumb, crumbAt, mapCrumbs } from '../core/crumb/check.js';
import type { Crumb, CrumbList, GivenCrumb, ResolvedCrumb } from '../core/crumb/types.js';
import { mistake } from '../core/errors/errors.js';
import { isObject, isString } from '../core/guards.js';
import { parseMatch } from '../core/options/parsers.js';
import type { TrailOptions } from '../core/options/table.js';
import { AsyncCache } from '../core/resolve/async-cache.js';
import { PageRules } from '../core/resolve/page-rules.js';
import { checkAuto } from '../core/resolve/resolve-trail.js';
import { resolve } from '../core/resolve/resolve.js';
import { collapseSpaces, parseFlag } from '../core/text.js';
import type { RenderOptions } from './render-options.js';
import { TrustedMarkup } from './trusted-markup.js';

export interface ResolvedTrail {
  readonly trail: ResolvedCrumb[];
  readonly rules: PageRules;
}

/** A crumb from `resolveTrail`, or a copy of one. */
const isResolved = (value: unknown): value is Crumb =>
  isObject(value) &&
  isString(value.label) &&
  isString(value.href ?? '') &&
  typeof value.current === 'boolean' &&
  typeof value.external === 'boolean';

/** Takes a resolved crumb back. It may be an edited copy, so it is checked like any other. */
function restore(crumb: Crumb, index: number): GivenCrumb {
  const { label, href, key, data, attributes, content, provisional, rule } = crumb;
  const { icon, iconOnly, disabled, separator, menu } = crumb;
  if (attributes) checkAttributes(attributes, crumbAt(index, crumb));

  // `capitalize` may have changed the label's case. Any other change replaces the markup.
  const keepsMarkup =
    content instanceof TrustedMarkup &&
    collapseSpaces(content.textContent).toUpperCase() === label.toUpperCase();
  return {
    init: {
      label,
      key,
      data,
      attributes,
      provisional,
      icon,
      iconOnly,
      disabled,
      separator,
      menu,
      ...rule,
    },
    source: 'stack',
    values: { label, href, content: keepsMarkup ? content : undefined },
  };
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
  const url =
    (given.url == null ? known.find((crumb) => crumb.page)?.page : undefined) ?? options.url;
  const cache = new AsyncCache(given.onError ?? console.error);

  // Resolved crumbs have their guesses already. The site's default for `auto` is for browsers.
  const auto = parseFlag(given.auto) && !known.length;
  if (auto) checkAuto(options, given.guess);
  const stack = inputs.map((init, index): GivenCrumb =>
    isResolved(init) ? restore(init, index) : { init, source: 'stack' },
  );

  // The current crumb stays as it was resolved, unless there is a new rule or a new crumb.
  const isSettled = !given.match && !auto && known.length === inputs.length;
  // JSON cannot hold a RegExp, so a copy's rule is checked before it is used.
  for (const { rule } of isSettled ? [] : known)
    if (rule?.match) parseMatch(rule.match, 'A copied crumb');
  const index = known.findLastIndex(({ current }) => current);
  const current = isSettled ? { index, ancestor: !!known[index]?.ancestor } : undefined;

  const rules = new PageRules(cache, {
    ...options,
    current,
    url,
    locale: given.locale ?? known[0]?.locale,
    context: given.context,
  });
  const trail = resolve({ auto, guess: given.guess, stack }, rules);
  if (cache.isWaiting) {
    cache.abortAll();
    throw mistake(
      'The call to renderTrail() has a crumb whose function gives a promise. Await resolveTrail(crumbs) first, and render its result.',
    );
  }
  return { trail, rules };
}

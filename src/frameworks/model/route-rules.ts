import { depthBelow, segmentNames } from '../../core/address/address.js';
import { matchPattern } from '../../core/address/patterns.js';
import type { CrumbInit, GivenCrumb } from '../../core/crumb/types.js';
import { builtInMessage } from '../../core/messages/messages.js';
import type { AsyncCache } from '../../core/resolve/async-cache.js';
import { guessLabel } from '../../core/resolve/guess-label.js';
import { lookUp, relabel, withFields } from '../../core/resolve/labels.js';
import { PageRules, type RuleOptions } from '../../core/resolve/page-rules.js';
import { fromStack, type Sources } from '../../core/resolve/resolve.js';
import type { RouteNames } from './route-names.js';
import { localePrefix, NOT_FOUND, withoutPrefix, type Declaration, type Route } from './route.js';
import type { VisitWarnings } from './visit-warnings.js';

/** Adds what a router knows to the crumbs that follow from the address. */
export class RouteRules extends PageRules {
  readonly #route: Route;
  readonly #names: RouteNames;
  readonly #warnings: VisitWarnings;

  constructor(
    cache: AsyncCache,
    options: RuleOptions,
    route: Route,
    names: RouteNames,
    warnings: VisitWarnings,
  ) {
    super(cache, options);
    this.#route = route;
    this.#names = names;
    this.#warnings = warnings;
  }

  override derive(sources: Sources): GivenCrumb[] {
    const { catchAllAt, detours = [], isDevelopment, localePrefix: ownPrefix } = this.#route;
    const { path: here = '', locale } = this.page;
    const prefix = ownPrefix ?? localePrefix(here, locale);
    const derived = super.derive(sources);
    if (sources.auto && !sources.sitemap) {
      if (ownPrefix) {
        const above = derived.filter(({ path }) => path && depthBelow(path, ownPrefix) >= 0);
        const home = this.#guess(ownPrefix, builtInMessage('home', locale, this.report));
        derived.splice(0, above.length, home);
      }
      derived.splice(1, 0, ...detours.map((path) => this.#guess(path)));
    }

    const crumbs: GivenCrumb[] = [];
    for (const given of derived) {
      const { path } = given;
      if (!path) {
        crumbs.push(given);
        continue;
      }
      const isPage = depthBelow(path, here) === 0;
      if (!isPage && catchAllAt && depthBelow(catchAllAt, path) > 0) continue;
      const labelled = this.#labelWithout(prefix, given, path);
      const edited = isPage
        ? this.#nameMissing(labelled, path)
        : this.#unlink(labelled, path, prefix);
      const named = this.#names.apply(edited, this.#declarationsFor(path, prefix), this.page);
      if (!named) return [];
      if (isDevelopment) this.#warnings.check(named, here, isPage);
      if (named.way) {
        const startsAtHome = [prefix, `${prefix}/`].includes(named.way[0]?.href as string);
        crumbs.splice(startsAtHome ? 0 : 1, Infinity, ...fromStack(named.way));
      }
      crumbs.push(named);
    }
    return crumbs;
  }

  #guess(path: string, name?: string): GivenCrumb {
    const label = name ?? guessLabel(segmentNames(path).at(-1) ?? '', this.page.locale);
    const init = { label, href: this.page.linkTo(path) };
    return relabel(
      { init, source: 'guess', guessedLabel: label, isGuess: !name },
      path,
      this.page,
      this.cache,
    );
  }

  #labelAt(path: string): CrumbInit | null | undefined {
    return this.page.labels && lookUp(this.page.labels, segmentNames(path), this.cache);
  }

  /** A key of `labels` may leave out the language's prefix. */
  #labelWithout(prefix: string, given: GivenCrumb, path: string): GivenCrumb {
    if (!prefix || given.source !== 'guess' || this.#labelAt(path) !== undefined) return given;
    const fields = this.#labelAt(withoutPrefix(path, prefix));
    return fields === undefined ? given : withFields(given, fields);
  }

  #declarationsFor(path: string, prefix: string): Declaration[] {
    const spellings = [path, withoutPrefix(path, prefix)];
    return (this.#route.declarations ?? []).filter((one) =>
      spellings.some((spelling) =>
        one.isPattern
          ? matchPattern(one.path, segmentNames(spelling))
          : depthBelow(one.path, spelling) === 0,
      ),
    );
  }

  #nameMissing(given: GivenCrumb, path: string): GivenCrumb {
    const { locale } = this.page;
    if (!path.endsWith(NOT_FOUND) || !given.isGuess) return given;
    return withFields(given, { label: builtInMessage('notFound', locale, this.report) });
  }

  /** Takes the link from a guessed crumb that has no page. */
  #unlink(given: GivenCrumb, path: string, prefix: string): GivenCrumb {
    const { hasPage } = this.#route;
    if (!hasPage || given.source !== 'guess' || given.init.href !== this.page.linkTo(path))
      return given;
    // The app vouches for a page by giving its address.
    if (this.#labelAt(path)?.href) return given;
    const exists = (one: string): boolean =>
      hasPage(one) || (!!prefix && hasPage(withoutPrefix(one, prefix)));
    // If the routes do not have the page itself, addresses are rewritten, and the routes tell nothing.
    return exists(path) || !exists(this.page.path ?? '')
      ? given
      : withFields(given, { href: null });
  }
}

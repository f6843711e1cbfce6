import { depthBelow, segmentNames } from '../../core/address/address.js';
import { matchPattern } from '../../core/address/patterns.js';
import type { GivenCrumb } from '../../core/crumb/types.js';
import { builtInMessage } from '../../core/messages/messages.js';
import type { AsyncCache } from '../../core/resolve/async-cache.js';
import { withFields } from '../../core/resolve/labels.js';
import { PageRules, type RuleOptions } from '../../core/resolve/page-rules.js';
import type { Sources } from '../../core/resolve/resolve.js';
import type { RouteNames } from './route-names.js';
import { localePrefix, NOT_FOUND, withoutPrefix, type Declaration, type Route } from './route.js';

/** Adds what a router knows to the crumbs that follow from the address. */
export class RouteRules extends PageRules {
  readonly #route: Route;
  readonly #names: RouteNames;

  constructor(cache: AsyncCache, options: RuleOptions, route: Route, names: RouteNames) {
    super(cache, options);
    this.#route = route;
    this.#names = names;
  }

  override derive(sources: Sources): GivenCrumb[] {
    const { catchAllAt } = this.#route;
    const prefix = localePrefix(this.page.path ?? '', this.page.locale);
    return super.derive(sources).flatMap((given) => {
      const { path } = given;
      if (!path) return given;
      const isPage = depthBelow(path, this.page.path ?? '') === 0;
      if (!isPage && catchAllAt && depthBelow(catchAllAt, path) > 0) return [];
      const edited = isPage ? this.#nameMissing(given, path) : this.#unlink(given, path, prefix);
      return this.#names.apply(edited, this.#declarationsFor(path, prefix), this.page);
    });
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
    const exists = (one: string): boolean =>
      hasPage(one) || (!!prefix && hasPage(withoutPrefix(one, prefix)));
    // If the routes do not have the page itself, addresses are rewritten, and the routes tell nothing.
    return exists(path) || !exists(this.page.path ?? '')
      ? given
      : withFields(given, { href: null });
  }
}

import { quote } from '../../core/errors/errors.js';
import { isString } from '../../core/guards.js';
import type { TrailOptions } from '../../core/options/table.js';
import type { NamedCrumb } from './route-names.js';

let hasAskedForUrl = false;

/** Tells a build, once, that its pages go out without the JSON-LD that it has asked for. */
export function askForUrl({ structuredData, url }: TrailOptions): void {
  if (hasAskedForUrl || !structuredData || /^https?:/.test(String(url))) return;
  hasAskedForUrl = true;
  console.warn(
    'bc-trail: Prerendered pages get no JSON-LD, since the build does not know the address of your site. Give it to the trail, as in url="https://example.com".',
  );
}

/** In development mode, tells of a crumb whose name depends on the way that a visitor has come. */
export class VisitWarnings {
  /** The paths that were named on their own page. */
  readonly #named = new Map<string, string>();
  readonly #warned = new Set<string>();

  check(
    { path = '', init, isGuess, isRemembered, guessedLabel }: NamedCrumb,
    page: string,
    isPage: boolean,
  ): void {
    const { label, provisional } = init;
    if (isPage && !isGuess && isString(label) && label !== guessedLabel)
      this.#named.set(path, label);
    const name = this.#named.get(path);
    const isLost = isRemembered || (isGuess && !provisional);
    if (isPage || !name || !isLost || this.#warned.has(path)) return;
    this.#warned.add(path);
    console.warn(
      `bc-trail: After a reload of ${quote(page)}, the crumb of ${quote(path)} shows ${quote(guessedLabel ?? '')} and not ${quote(name)}, since the route that names it is not active there. Nest this page under that route, name ${quote(path)} in labels, or give this page's route the whole way as an array.`,
    );
  }
}

import type { AsyncCache } from './async-cache.js';
import type { Params, SourceCrumb } from '../crumb/types.js';
import type { Resolution } from './evaluate.js';
import { guessCrumbs, type Guesses, type GuessOptions } from './guess.js';
import type { Page } from '../address/page.js';
import { resolve, type ResolveOptions } from './resolve.js';
import type { Resolved } from './resolved.js';

/** What a round needs of a sitemap. */
export interface Followable {
  /** @internal The page's trail as far as it is known now, with `guesses` in its gaps. */
  follow(page: Page, cache: AsyncCache, guesses?: Guesses): DerivedTrail;
}

/** The crumbs that follow from the address. */
export interface DerivedTrail {
  readonly crumbs: SourceCrumb[];
  /** Those of the page's route. */
  readonly params?: Params;
}

/** Where a trail's crumbs come from, in their order. */
export interface Sources<From> extends GuessOptions {
  readonly written?: readonly From[];
  readonly sitemap?: Followable;
  readonly auto?: boolean;
  readonly added: readonly From[];
}

/** Takes a trail from its sources to its crumbs: in the element, in React and on a server. */
export function runRound<From extends SourceCrumb>(
  sources: Sources<From>,
  given: Omit<Resolution, 'params'>,
  options: ResolveOptions,
): { trail: Resolved<From | SourceCrumb>[]; resolution: Resolution } {
  const { written = [], sitemap, auto, added } = sources;
  const { page, cache } = given;
  const guesses = auto ? guessCrumbs(page, cache, sources) : [];
  const { crumbs, params } = sitemap?.follow(page, cache, guesses) ?? {
    crumbs: guesses.filter((guess) => guess !== undefined),
  };
  const resolution = { params, ...given };
  return { trail: resolve([...written, ...crumbs, ...added], resolution, options), resolution };
}

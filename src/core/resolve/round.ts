import type { SourceCrumb } from '../crumb/types.js';
import type { AnySitemap } from './any-sitemap.js';
import type { Resolution } from './evaluate.js';
import { guessCrumbs, type GuessOptions } from './guess.js';
import { resolve, type ResolveOptions } from './resolve.js';
import type { Resolved } from './resolved.js';

/** Where a trail's crumbs come from, in their order. */
export interface Sources<From> extends GuessOptions {
  readonly written?: readonly From[];
  readonly sitemap?: AnySitemap;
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

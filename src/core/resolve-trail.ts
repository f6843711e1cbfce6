import type { AsyncCache } from './async-cache.js';
import { checkCrumbs } from './check-crumb.js';
import type { Crumb, CrumbInit, Guess, SourceCrumb } from './crumb.js';
import { checkFunction, mistake } from './errors.js';
import { guessCrumbs, withoutGaps } from './guess.js';
import type { TrailOptions } from './options.js';
import type { Page } from './page.js';
import { settle, type RequestContext } from './request.js';
import { fromStack, resolve, type Resolved } from './resolve.js';

/** The crumbs of `auto` on a server. */
export function guessFromUrl(
  page: Page,
  cache: AsyncCache,
  { url }: TrailOptions,
  guess: Guess | undefined,
): SourceCrumb[] {
  if (url === undefined) throw mistake("The call has auto but no url. Give it the page's address.");
  checkFunction(guess, 'The call', 'guess');
  return withoutGaps(guessCrumbs(page, cache, { guess }));
}

/** The crumb with all that rendering it later takes, as plain fields. */
function selfContained(resolved: Resolved, page: Page, hasUrl: boolean): Crumb {
  const { crumb, init, content, ancestor, provisional, url } = resolved;
  const { attributes, current, match } = init;
  const dependsOnPage = !crumb.external || crumb.href?.startsWith('//') || !url;
  return Object.freeze({
    ...crumb,
    ...(attributes && { attributes }),
    ...(content && { content }),
    ...(ancestor && { ancestor }),
    ...(provisional && { provisional }),
    ...((current !== undefined || match) && { rule: { current, match } }),
    ...(hasUrl && dependsOnPage && { page: page.url.href }),
    ...(page.locale !== 'en' && { locale: page.locale }),
  });
}

/** Resolves crumbs or a stack for one page, awaiting every label, address and condition. */
export async function resolveTrail(
  crumbs: Iterable<CrumbInit>,
  context: RequestContext = {},
): Promise<Crumb[]> {
  const given = fromStack(checkCrumbs(crumbs));
  return settle(context, (page, cache, options) => {
    const guessed = context.auto === true ? guessFromUrl(page, cache, options, context.guess) : [];
    return resolve([...guessed, ...given], { page, cache }, options).map((resolved) =>
      selfContained(resolved, page, options.url !== undefined),
    );
  });
}

import type { Page } from '../address/page.js';
import { checkCrumbs } from '../crumb/check.js';
import { iconOf, menuOf, separatorOf, showsOnlyIcon } from '../crumb/look.js';
import type { Crumb, CrumbList, ResolvedCrumb } from '../crumb/types.js';
import { checkFunction, mistake } from '../errors/errors.js';
import type { TrailOptions } from '../options/table.js';
import { PageRules } from './page-rules.js';
import { settle, type RequestContext } from './request.js';
import { fromStack, resolve } from './resolve.js';

/** Checks what `auto` needs on a server. */
export function checkAuto({ url }: TrailOptions, guess: unknown): void {
  if (url === undefined) throw mistake("The call has auto but no url. Give it the page's address.");
  checkFunction(guess, 'The call', 'guess');
}

/** The crumb with all that rendering it later takes, as plain fields. */
function selfContained(resolved: ResolvedCrumb, page: Page, hasUrl: boolean): Crumb {
  const { crumb, given, content, ancestor, provisional, url } = resolved;
  const { attributes, current, match } = given.init;
  const [icon, separator, menu] = [iconOf(given.init), separatorOf(given.init), menuOf(given.init)];
  const dependsOnPage = !crumb.external || crumb.href?.startsWith('//') || !url;
  return Object.freeze({
    ...crumb,
    ...(attributes && { attributes }),
    ...(content && { content }),
    ...(icon && { icon }),
    ...(showsOnlyIcon(given.init) && { iconOnly: true }),
    ...(separator !== undefined && { separator }),
    ...(menu && { menu }),
    ...(ancestor && { ancestor }),
    ...(provisional && { provisional }),
    ...((current !== undefined || match) && { rule: { current, match } }),
    ...(hasUrl && dependsOnPage && { page: page.url.href }),
    ...(page.locale !== 'en' && { locale: page.locale }),
  });
}

/** Resolves crumbs or a stack for one page, awaiting every label, address and condition. */
export async function resolveTrail(
  crumbs: CrumbList,
  context: RequestContext = {},
): Promise<Crumb[]> {
  const stack = fromStack(checkCrumbs(crumbs));
  return settle(context, (page, cache, options) => {
    const sources = { auto: context.auto === true, guess: context.guess, stack };
    if (sources.auto) checkAuto(options, sources.guess);
    return resolve(sources, new PageRules(page, cache, options)).map((resolved) =>
      selfContained(resolved, page, options.url !== undefined),
    );
  });
}

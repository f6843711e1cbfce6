import { checkCrumbs, usesParams } from '../crumb/check.js';
import { iconOf, menuOf, separatorOf, showsOnlyIcon } from '../crumb/look.js';
import type { Crumb, CrumbList, ResolvedCrumb } from '../crumb/types.js';
import { checkFunction, mistake } from '../errors/errors.js';
import { isFunction } from '../guards.js';
import { plainItem, resolveMenu } from './menu.js';
import type { PageRules } from './page-rules.js';
import type { RequestContext } from './request.js';
import { settle } from './settle.js';
import { fromStack, resolve } from './resolve.js';

/** Checks what `auto` needs on a server. */
export function checkAuto({ url }: { url?: unknown }, guess: unknown): void {
  if (url === undefined) throw mistake("The call has auto but no url. Give it the page's address.");
  checkFunction(guess, 'The call', 'guess');
}

/** Its functions need the context, which the crumb does not take along. */
function answeredMenu(resolved: ResolvedCrumb, rules: PageRules): Crumb['menu'] {
  const menu = menuOf(resolved.given.init);
  if (
    !isFunction(menu) &&
    !menu?.some((item) => item && (usesParams(item) || item.only || item.except))
  )
    return menu;
  return resolveMenu(resolved, rules).value?.map((item) => ({
    ...plainItem(item),
    icon: iconOf(item.given.init),
    data: item.crumb.data,
  }));
}

/** The crumb with all that rendering it later takes, as plain fields. */
function selfContained(resolved: ResolvedCrumb, rules: PageRules): Crumb {
  const { page, options } = rules;
  const { crumb, given, content, ancestor, provisional, url } = resolved;
  const { attributes, current, match } = given.init;
  const [icon, separator, menu] = [
    iconOf(given.init),
    separatorOf(given.init),
    answeredMenu(resolved, rules),
  ];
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
    ...(options.url !== undefined && dependsOnPage && { page: page.url.href }),
    ...(page.locale !== 'en' && { locale: page.locale }),
  });
}

/** Resolves crumbs or a stack for one page, awaiting every label, address and condition. */
export async function resolveTrail(
  crumbs: CrumbList,
  context: RequestContext = {},
): Promise<Crumb[]> {
  const stack = fromStack(checkCrumbs(crumbs));
  return settle(context, (rules) => {
    const sources = { auto: context.auto === true, guess: context.guess, stack };
    if (sources.auto) checkAuto(rules.options, sources.guess);
    return resolve(sources, rules).map((resolved) => selfContained(resolved, rules));
  });
}

import { ORIGIN, type SourceInit } from './crumb-init.js';
import { MAX_CRUMBS, tooMany } from './errors.js';
import { evaluate, type Draft, type ToContent } from './evaluate.js';
import { matches } from './match.js';
import type { TrailOptions } from './options.js';
import type { Pass } from './pass.js';
import { capitalize } from './text.js';
import type { Crumb } from './types.js';
import { depthBelow, routeOf, sameOrigin } from './urls.js';

/** A resolved crumb, with what the outputs need beyond the public `Crumb`. */
export interface Resolved extends Draft {
  readonly crumb: Crumb;
  /** The current crumb matched because the page lies below it, so it stays a link. */
  readonly ancestor?: boolean;
}

export const isLinked = (
  { url, crumb, ancestor }: Resolved,
  { linkCurrent }: Pick<TrailOptions, 'linkCurrent'>,
): boolean => !!(url && (!crumb.current || ancestor || linkCurrent));

type ResolveOptions = Pick<TrailOptions, 'match' | 'capitalize'>;

/** Chooses the current crumb and makes the public crumbs. */
export const finish = (drafts: Draft[], pass: Pass, options: ResolveOptions): Resolved[] => {
  const { match } = options;
  const byRule = match || drafts.some(({ init }) => init.match);
  let ancestor: boolean | undefined;
  const current =
    drafts.findLast(({ init }) => init.current) ??
    drafts.findLast(({ init, url }, i) => {
      const rule = init.match || match || (byRule ? 'exclusive' : drafts[i + 1] ? 'none' : 'force');
      const target = url && routeOf(url, pass);
      ancestor = rule !== 'force' && target && depthBelow(target.pathname, pass.route.pathname) > 0;
      return init.current !== false && matches(rule, target, pass.route);
    });

  // A failed crumb is dropped only now, so that its parent does not pass for the current page.
  return drafts
    .filter(({ label }) => label !== undefined)
    .map((draft) => {
      const { init, label = '', href, url } = draft;
      const crumb = Object.freeze({
        label: options.capitalize ? capitalize(label, pass.locale) : label,
        href,
        key: init.key,
        current: draft === current,
        external: !!url && !sameOrigin(url, pass.url),
        data: init.data,
      });
      return Object.assign(draft, { crumb, ancestor });
    });
};

/** Resolves the crumbs of all sources, which come in order: markup, derived, stack. */
export const resolve = (
  inits: readonly SourceInit[],
  pass: Pass,
  options: ResolveOptions,
  toContent?: ToContent,
): Resolved[] => {
  if (inits[MAX_CRUMBS]) pass.answers.report(tooMany());
  const written: URL[] = [];
  const drafts = inits.slice(0, MAX_CRUMBS).flatMap((init) => {
    const draft = evaluate(init, pass, toContent);
    const url = draft?.url && routeOf(draft.url, pass);
    // A derived crumb gives way to a markup crumb with its address.
    if (url && !init[ORIGIN]?.derived) written.push(url);
    else if (url && written.some((taken) => matches('exact', taken, url))) return [];
    return draft ?? [];
  });
  return finish(drafts, pass, options);
};

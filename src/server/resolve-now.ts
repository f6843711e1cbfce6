import { checkInit, checkInits } from '../core/crumb-init.js';
import { check } from '../core/errors.js';
import { evaluate } from '../core/evaluate.js';
import type { Pass } from '../core/pass.js';
import { requestPass } from '../core/request.js';
import { finish, type Resolved } from '../core/resolve.js';
import { resolvedCrumbs } from '../core/resolve-trail.js';
import type { CrumbInit } from '../core/types.js';
import { safeUrl } from '../core/urls.js';
import type { Plan, RenderOptions } from './render-options.js';

/** Resolves without waiting. Crumbs from `resolveTrail` bring their page and language along. */
export function resolveNow(
  crumbs: Iterable<CrumbInit>,
  options: RenderOptions,
  plan: Plan,
): [Resolved[], Pass] {
  const inits = checkInits(crumbs, undefined, (value) =>
    resolvedCrumbs.has(value as object) ? (value as CrumbInit) : checkInit(value),
  );
  const known = inits.map((init) => resolvedCrumbs.get(init));
  const earlier = known.find(Boolean)?.[1];
  // The current crumb stays as it was resolved, unless there is a new rule or a new crumb.
  const settled = !options.match && known.every(Boolean);
  const pass = requestPass({
    ...options.context,
    url: options.url ?? earlier?.url,
    locale: options.locale ?? earlier?.locale,
    base: plan.base,
    routing: plan.routing,
    onError: options.onError,
  });
  if (settled && !options.url && !plan.capitalize)
    return [known.map((one) => one?.[0] as Resolved), pass];

  const drafts = inits.flatMap((init, i) => {
    const [resolved] = known[i] ?? [];
    if (!resolved) return evaluate(init, pass) ?? [];
    const { crumb, href } = resolved;
    return {
      ...resolved,
      label: crumb.label,
      url: options.url && href !== undefined ? safeUrl(href, pass) : resolved.url,
      init: settled ? { ...resolved.init, current: crumb.current } : resolved.init,
    };
  });

  const waiting = pass.answers.sweep().some(({ pending }) => pending !== undefined);
  // A second sweep aborts what is pending.
  pass.answers.sweep();
  check(!waiting, 'crumbs with async functions', 'awaited with resolveTrail before renderTrail');
  const trail = finish(drafts, pass, plan);
  return [
    settled ? trail.map((one, i) => ({ ...one, ancestor: !!known[i]?.[0].ancestor })) : trail,
    pass,
  ];
}

import { checkInits } from './crumb-init.js';
import type { Pass } from './pass.js';
import { optionOf, settle, type RequestContext } from './request.js';
import { resolve, type Resolved } from './resolve.js';
import type { Crumb, CrumbInit } from './types.js';

/** What is known about each crumb that `resolveTrail` gave, for the functions that take it back. */
export const resolvedCrumbs = /* @__PURE__ */ new WeakMap<object, readonly [Resolved, Pass]>();

/** Resolves crumbs or a stack for one page, awaiting every label, address and condition. */
export async function resolveTrail(
  crumbs: Iterable<CrumbInit>,
  context: RequestContext = {},
): Promise<Crumb[]> {
  const inits = checkInits(crumbs);
  const [trail, pass] = await settle(context, (pass) => {
    const match = optionOf(context, 'match');
    const capitalize = optionOf(context, 'capitalize');
    return [resolve(inits, pass, { match, capitalize }), pass] as const;
  });
  return trail.map((resolved) => {
    resolvedCrumbs.set(resolved.crumb, [resolved, pass]);
    return resolved.crumb;
  });
}

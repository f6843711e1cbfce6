/** The global `BcTrail`. The first script on a page makes it, since its classes are the registered ones. */
export function scriptGlobal(members: object): Record<string, unknown> {
  // An element with the id "BcTrail" is no earlier script, so only an own property counts.
  if (!Object.hasOwn(globalThis, 'BcTrail')) Object.assign(globalThis, { BcTrail: members });
  return Object(Reflect.get(globalThis, 'BcTrail')) as Record<string, unknown>;
}

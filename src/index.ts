import { BcCrumb, BcTrail } from './elements.js';

export * from './core.js';
export * from './elements.js';

// Crumbs first, so that a trail finds its children upgraded.
for (const [name, element] of [
  ['bc-crumb', BcCrumb],
  ['bc-trail', BcTrail],
] as const) {
  if (globalThis.customElements && !customElements.get(name)) customElements.define(name, element);
}

declare global {
  interface HTMLElementTagNameMap {
    'bc-trail': BcTrail;
    'bc-crumb': BcCrumb;
  }
}

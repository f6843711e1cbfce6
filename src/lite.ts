import { BcCrumb } from './elements/crumb.js';
import { BcTrail } from './elements/trail.js';

export { BcCrumb, BcTrail };
export { configureLite as configure } from './core/configure-lite.js';
export { CrumbStack } from './core/stack.js';

// Not on a server, where Lit provides a registry of its own.
if (globalThis.document && globalThis.customElements) {
  // Crumbs first, so that a trail finds its children upgraded.
  if (!customElements.get('bc-crumb')) customElements.define('bc-crumb', BcCrumb);
  if (!customElements.get('bc-trail')) customElements.define('bc-trail', BcTrail);
}

declare global {
  interface HTMLElementTagNameMap {
    'bc-trail': BcTrail;
    'bc-crumb': BcCrumb;
  }
}

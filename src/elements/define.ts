import { BcCrumb } from './crumb.js';
import { BcTrail } from './trail.js';

export function defineElements(): void {
  // Not on a server, where Lit provides a registry of its own.
  if (!globalThis.document || !globalThis.customElements) return;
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

import { COMPONENT_ATTRIBUTE } from '../../core/output/present.js';

async function upgrade(): Promise<void> {
  const { loadElement } = await import('../model/browser-tools.js');
  const trails = document.querySelectorAll(`bc-trail[${COMPONENT_ATTRIBUTE}]`);
  await Promise.all([...trails].map((trail) => loadElement(trail)));
}

/** Loads the element for the trails of this page, and of each that Astro's router swaps in. */
export function upgradeTrails(): void {
  void upgrade();
  document.addEventListener('astro:after-swap', () => void upgrade());
}

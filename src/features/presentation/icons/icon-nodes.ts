import { render } from 'lit';
import type { Label } from '../../../core/crumb/types.js';
import { isObject } from '../../../core/guards.js';
import { isNode } from '../../../elements/dom.js';
import { withPageStyles } from '../page-look/page-styles.js';

/** An icon's box. A Node is copied, since one often serves several crumbs. */
function makeIcon(icon: Label, host: Element): HTMLElement {
  const [box, holder] = ['span', 'bdi'].map((tag) => host.ownerDocument.createElement(tag)) as [
    HTMLElement,
    HTMLElement,
  ];
  box.setAttribute('part', 'icon');
  box.setAttribute('aria-hidden', 'true');
  if (isNode(icon)) holder.append(icon.cloneNode(true));
  else if (!isObject(icon)) holder.append(String(icon));
  else if ('_$litType$' in icon) render(icon, holder);
  box.append(withPageStyles(holder, host));
  return box;
}

/** Makes the icon for each place of a list, and again only when that place gets another. */
export class IconNodes {
  readonly #host: Element;
  readonly #made: { icon: Label; node: HTMLElement }[] = [];

  constructor(host: Element) {
    this.#host = host;
  }

  at(index: number, icon: Label | undefined): HTMLElement | undefined {
    if (icon === undefined) return undefined;
    if (this.#made[index]?.icon !== icon)
      this.#made[index] = { icon, node: makeIcon(icon, this.#host) };
    return this.#made[index].node;
  }
}

import { AttributeOverrides } from '../attribute-override.js';
import { statesOf, styleOwnLink } from '../children/crumb-extras.js';
import type { BcCrumb } from '../crumb.js';
import { isLink } from '../dom.js';
import { classesOf } from '../render-state.js';
import type { View } from '../view.js';
import type { ChildrenController } from './children.js';

/**
 * Keeps `aria-current`, names and `:state(current)` on the author's nodes, also when a morph takes
 * them off, and puts back what was there once a node is no longer the trail's.
 */
export class CrumbAttributesController {
  readonly #view: View;
  readonly #children: ChildrenController;
  readonly #currents = new AttributeOverrides('aria-current');
  readonly #names = new AttributeOverrides('aria-label');
  #current?: BcCrumb;
  readonly #states = new Set<string>();

  constructor(view: View, children: ChildrenController) {
    this.#view = view;
    this.#children = children;
  }

  write(): void {
    const { host, state } = this.#view;
    const currents = new Map<Element, string | null>();
    const names = new Map<Element, string>();
    state.snapshot.shown.forEach(
      ({ element, content, control, linked, ariaCurrent = null, name }, i) => {
        // That also clears what a server or a router left, since only one may stand.
        if (element)
          currents.set(element, content === element && !linked && !control ? ariaCurrent : null);
        if (control) currents.set(control, ariaCurrent);
        if (control && name) names.set(control, name);
        if (element && isLink(control) && control.parentNode === element)
          styleOwnLink(element, classesOf(state, i));
      },
    );
    this.#children.quietly(() => {
      // A crumb that stays in the trail unseen must not be a second current one.
      this.#currents.set(currents, host.isConnected ? host : undefined);
      this.#names.set(names);
    });
    const { shown, isWaiting, wrapped } = state.snapshot;
    this.#setState(shown.find(({ ariaCurrent }) => ariaCurrent)?.element);

    this.#toggle('empty', host.isConnected && !shown.length && !isWaiting && !state.showsMarkup);
    this.#toggle('wrapped', !!wrapped);
    this.#toggle('row', !!wrapped && !state.showsMarkup);
  }

  /** Most trails never have one of these states, and so need no internals. */
  #toggle(name: string, isOn: boolean): void {
    if (isOn === this.#states.has(name)) return;
    for (const states of [this.#states, statesOf(this.#view.host)])
      states?.[isOn ? 'add' : 'delete'](name);
  }

  #setState(current: BcCrumb | undefined): void {
    const old = this.#current;
    // A crumb that has moved to another trail is that trail's to set.
    if (old && old !== current && (!old.isConnected || old.parentNode === this.#view.host))
      statesOf(old)?.delete('current');
    if (current) statesOf(current)?.add('current');
    this.#current = current;
  }
}

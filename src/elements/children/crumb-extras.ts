import { attempt } from '../../core/errors/errors.js';
import { rootOf } from '../dom.js';
import { importedFeatures } from '../feature.js';
import { adoptStyles } from '../styles/adopt.js';
import linkStyles from '../styles/own-link.css?inline';

// Most crumbs need neither a shadow root nor internals, so each is made on first use.

const linkSlots = new WeakMap<Element, HTMLSlotElement>();
const states = new WeakMap<Element, CustomStateSet | undefined>();

/**
 * Gives a crumb's own link the trail's look. That takes a shadow root: only from there does a rule
 * lose to every rule of the page, layered or not.
 */
export function styleOwnLink(crumb: Element, classes: string): void {
  let slot = linkSlots.get(crumb);
  if (!slot) {
    slot = crumb.ownerDocument.createElement('slot');
    crumb.attachShadow({ mode: 'closed' }).append(slot);
    linkSlots.set(crumb, slot);
  }
  slot.className = classes;
  adoptStyles(rootOf(slot), linkStyles);
  for (const feature of importedFeatures.values())
    if (feature.linkStyles) adoptStyles(rootOf(slot), feature.linkStyles);
}

/** What `:state()` matches. Test runners have none, nor a document that does not define the crumb. */
export function statesOf(crumb: HTMLElement): CustomStateSet | undefined {
  if (!states.has(crumb))
    states.set(
      crumb,
      attempt(
        () => crumb.attachInternals().states,
        () => {},
      ),
    );
  return states.get(crumb);
}

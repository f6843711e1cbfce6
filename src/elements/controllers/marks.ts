import type { ReactiveController } from 'lit';
import { isLink } from '../dom.js';
import { markOn, type Mark } from '../mark.js';
import { classesOf } from '../render-state.js';
import type { View } from '../view.js';

/** The other nodes get their own value back, or none while they are in `clearedIn`. */
type SetMarks = (wanted: Map<Element, string | null>, clearedIn?: Element) => void;

/** Keeps one attribute on any number of the author's nodes. */
function marksOf(name: string): SetMarks {
  const marks = new Map<Element, Mark>();
  return (wanted, clearedIn) => {
    for (const [element, value] of wanted)
      if (!marks.has(element) && element.getAttribute(name) !== value)
        marks.set(element, markOn(element, name));
    for (const [element, mark] of marks) {
      const isCleared = !wanted.has(element) && clearedIn?.contains(element);
      const value = isCleared ? null : wanted.get(element);
      mark.set(value);
      if (value === undefined) marks.delete(element);
    }
  };
}

/**
 * Keeps `aria-current` and names on the author's nodes, also when a morph takes them off, and puts
 * back what was there once a node is no longer the trail's.
 */
export function keepMarks(view: View): ReactiveController {
  const setCurrents = marksOf('aria-current');
  const setNames = marksOf('aria-label');
  return {
    hostUpdated() {
      const { host, snapshot } = view;
      const currents = new Map<Element, string | null>();
      const names = new Map<Element, string>();
      snapshot.items.forEach(
        ({ element, content, control, linked, ariaCurrent = null, name }, i) => {
          // That also clears the marks that a server or a router left, since only one may stand.
          if (element)
            currents.set(element, content === element && !linked && !control ? ariaCurrent : null);
          if (control) currents.set(control, ariaCurrent);
          if (control && name) names.set(control, name);
          if (element && isLink(control) && control.parentNode === element)
            element.styleOwnLink(classesOf(view, i));
        },
      );
      view.markup.quietly(() => {
        // A crumb that stays in the trail unseen must not be a second current one.
        setCurrents(currents, host.isConnected ? host : undefined);
        setNames(names);
      });
    },
  };
}

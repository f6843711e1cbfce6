import { use } from '../elements/features.js';

/** Each crumb's `:state()`. The DOMs of test runners have none. */
const statesOf = new WeakMap<Element, CustomStateSet | undefined>();

use({
  name: 'current-state',
  create(view) {
    let old: Element | undefined;
    return {
      hostUpdated() {
        const current = view.snapshot.items.find(({ ariaCurrent }) => ariaCurrent)?.element;
        // A crumb that has moved to another trail is that trail's to mark.
        if (old && old !== current && (!old.isConnected || old.parentNode === view.host))
          statesOf.get(old)?.delete('current');
        old = current;
        if (!current) return;
        if (!statesOf.has(current)) statesOf.set(current, current.attachInternals?.().states);
        statesOf.get(current)?.add('current');
      },
    };
  },
});

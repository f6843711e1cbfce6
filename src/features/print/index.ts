import { windowOf } from '../../elements/dom.js';
import { use } from '../../elements/features.js';
import type { View } from '../../elements/view.js';
import styles from './styles.css?inline';

/** On paper the crumbs belong in their line. */
function closeMenuForPrint(view: View): AbortController {
  const window = windowOf(view.host);
  const watching = new window.AbortController();
  const options = { signal: watching.signal, capture: true };
  const close = (): void => view.find('#menu:popover-open')?.hidePopover();
  window.addEventListener('beforeprint', close, options);
  window.matchMedia('print').addEventListener('change', close, options);
  return watching;
}

use({
  name: 'print',
  styles,
  create(view) {
    let watching: AbortController | undefined;
    return {
      hostUpdated() {
        watching?.abort();
        watching = view.isMenuOpen ? closeMenuForPrint(view) : undefined;
      },
    };
  },
});

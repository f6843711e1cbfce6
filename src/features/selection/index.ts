import { flag } from '../../core/options/options.js';
import { shownCrumbs } from '../../core/output/present.js';
import { use } from '../../elements/features.js';
import styles from './styles.css?inline';

// Which of the crumbs show, and in what order.

declare module '../../elements/options-element.js' {
  interface OptionsElement {
    /**
     * Shows only the ancestors. `crumbs`, structured data and the title keep the current crumb.
     * @attr hide-current
     */
    hideCurrent: boolean | undefined;
    /**
     * Shows nothing while there is only one crumb.
     * @attr hide-single
     */
    hideSingle: boolean | undefined;
    /**
     * Shows the current crumb first. `crumbs` and structured data keep their order.
     * @attr reverse
     */
    reverse: boolean | undefined;
  }
}

use({
  name: 'selection',
  options: { hideCurrent: flag, hideSingle: flag, reverse: flag },
  styles,
  create: ({ host }) => ({
    present: ({ items }) => ({ items: shownCrumbs(items, host) }),
    arrange: (layout) =>
      host.reverse ? { ...layout, isReversed: true, classes: `${layout.classes} reverse` } : layout,
  }),
});

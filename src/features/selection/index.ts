import { shownCrumbs } from '../../core/output/present.js';
import { use } from '../../elements/features.js';
import styles from './styles.css?inline';

// Which of the crumbs show, and in what order.

use({
  name: 'selection',
  styles,
  create: ({ host }) => ({
    present: ({ items }) => ({ items: shownCrumbs(items, host) }),
    arrange: (layout) =>
      host.reverse ? { ...layout, isReversed: true, classes: `${layout.classes} reverse` } : layout,
  }),
});

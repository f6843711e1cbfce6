import { use } from '../../elements/features.js';
import styles from './styles.css?inline';

// A drop-down that is positioned, and no popover, would be cut off along with a shortened label.

use({
  name: 'open-drop-down',
  styles,
  create: () => ({
    present: ({ items }) => ({
      items: items.map((item) =>
        item.markup?.node.querySelector('details[open], [aria-expanded=true]')
          ? { ...item, classes: `${item.classes} open` }
          : item,
      ),
    }),
  }),
});

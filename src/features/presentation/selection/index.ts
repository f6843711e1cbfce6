import { visibleCrumbs } from '../../../core/output/present.js';
import { Feature } from '../../../elements/feature.js';
import type { Layout } from '../../../elements/layout/fit.js';
import type { Snapshot } from '../../../elements/snapshot.js';
import styles from './styles.css?inline';

/** Which of the crumbs show, and in what order: `hide-current`, `hide-single` and `reverse`. */
export class CrumbSelection extends Feature {
  static readonly id = 'selection';
  static readonly styles = styles;

  override present({ shown }: Snapshot): Partial<Snapshot> {
    return { shown: visibleCrumbs(shown, this.host) };
  }

  override arrange(layout: Layout): Layout {
    return this.host.reverse
      ? { ...layout, isReversed: true, classes: `${layout.classes} reverse` }
      : layout;
  }
}

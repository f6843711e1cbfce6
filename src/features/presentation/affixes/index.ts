import { Feature, type Fitting } from '../../../elements/feature.js';
import {
  chooseLayout,
  SHORT_LABEL,
  TOLERANCE,
  type Layout,
  type Sizes,
} from '../../../elements/layout/fit.js';
import type { Affix, Snapshot } from '../../../elements/snapshot.js';
import styles from './styles.css?inline';

const affix = (text = '', child?: Element): Affix | undefined =>
  text || child ? { text, child } : undefined;

/** The room that the last crumb lacks to stay legible, when it shows alone. */
function shortfall({ crumbs, frame, button, em, room }: Sizes, { from, to }: Layout): number {
  const last = crumbs.at(-1);
  if (!last || to - from < crumbs.length - 1) return 0;
  const cut = Math.max(last.label - SHORT_LABEL * em, 0);
  return frame + (from < to ? button : 0) + last.width - cut - room;
}

/** `pretext` and `posttext`. */
export class Affixes extends Feature {
  static readonly id = 'affixes';
  static readonly styles = styles;

  override present({ slotted }: Snapshot): Partial<Snapshot> {
    return {
      pretext: affix(this.host.pretext, slotted.pretext),
      posttext: affix(this.host.posttext, slotted.posttext),
    };
  }

  /** The texts give way last. */
  override arrange(layout: Layout, { rules, sizes }: Fitting): Layout {
    const given = sizes ? Math.min(shortfall(sizes, layout), sizes.affixes) : 0;
    if (!sizes || given <= TOLERANCE) return layout;
    const roomier = chooseLayout(rules, { ...sizes, room: sizes.room + given });
    return { ...layout, ...roomier, classes: 'tight squeezed' };
  }
}

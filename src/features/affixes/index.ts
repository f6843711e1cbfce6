import type { Behaviour } from '../../elements/behaviour.js';
import { use } from '../../elements/features.js';
import {
  chooseLayout,
  SHORT_LABEL,
  sum,
  TOLERANCE,
  type Layout,
  type Sizes,
} from '../../elements/layout/fit.js';
import { pixels } from '../../elements/layout/measure.js';
import type { Affix } from '../../elements/snapshot.js';
import type { View } from '../../elements/view.js';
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

function affixes(view: View): Behaviour {
  let width = 0;
  return {
    present: ({ slotted }) => ({
      pretext: affix(view.host.pretext, slotted.pretext),
      posttext: affix(view.host.posttext, slotted.posttext),
    }),

    measure(sizes) {
      const texts = [...view.root.querySelectorAll('.row > span')];
      width = sum(texts.map((text) => pixels(text, 'width', 'marginLeft', 'marginRight')));
      return { ...sizes, frame: sizes.frame + width };
    },

    /** The texts give way last. */
    arrange(layout, { rules, sizes }) {
      const given = sizes ? Math.min(shortfall(sizes, layout), width) : 0;
      if (!sizes || given <= TOLERANCE) return layout;
      const roomier = chooseLayout(rules, { ...sizes, room: sizes.room + given });
      return { ...layout, ...roomier, classes: 'tight squeezed' };
    },
  };
}

use({
  name: 'affixes',
  styles,
  create: affixes,
});

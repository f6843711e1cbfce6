import { text, type TrailOptions } from '../../core/options.js';
import { use } from '../../elements/features.js';
import type { Extras } from '../../elements/markup.js';
import type { View } from '../../elements/view.js';
import styles from './styles.css?inline';

/** Gives the function that draws one of the two, if the trail has it. */
function affix(
  { host, pen }: View,
  name: 'pretext' | 'posttext',
  extras: Extras,
): (() => Element) | undefined {
  if (!host[name] && !extras[name]) return undefined;
  return () => pen.draw('span', name, { part: name }, [pen.slot(name, extras[name], host[name])]);
}

declare module '../../elements/options-element.js' {
  interface OptionsElement {
    /**
     * Text before the trail.
     * @attr pretext
     */
    pretext: TrailOptions['pretext'];
    /**
     * Text after the trail.
     * @attr posttext
     */
    posttext: TrailOptions['posttext'];
  }
}

use({
  name: 'affixes',
  options: { pretext: text, posttext: text },
  styles,
  create: (view) => ({
    present: ({ extras }) => ({
      before: affix(view, 'pretext', extras),
      after: affix(view, 'posttext', extras),
    }),
  }),
});

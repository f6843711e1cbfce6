import { text, type TrailOptions } from '../../core/options.js';
import { Box, Slot } from '../../elements/box.js';
import { use } from '../../elements/features.js';
import type { OptionsElement } from '../../elements/options-element.js';
import styles from './styles.css?inline';

/** Gives the function that draws one of the two. */
function affix(
  host: OptionsElement,
  name: 'pretext' | 'posttext',
): (child?: Element) => Element | undefined {
  let box: Box | undefined;
  let slot: Slot | undefined;
  return (child) => {
    if (!host[name] && !child) return undefined;
    (slot ??= new Slot()).show(child, host[name] ?? '');
    (box ??= new Box('span', { part: name })).fill(slot.element);
    return box.element;
  };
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
  create({ host }) {
    const [before, after] = [affix(host, 'pretext'), affix(host, 'posttext')];
    return {
      present: ({ extras }) => ({ before: before(extras.pretext), after: after(extras.posttext) }),
    };
  },
});

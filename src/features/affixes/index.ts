import { html, type TemplateResult } from 'lit';
import { text, type TrailOptions } from '../../core/options.js';
import { showing } from '../../elements/directives.js';
import { use } from '../../elements/features.js';
import styles from './styles.css?inline';

function affix(name: string, words = '', child?: Element): TemplateResult | undefined {
  if (!words && !child) return undefined;
  return html`<span part=${name}><slot name=${name} ${showing({ child, fallback: words })}></slot></span>`;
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
  create: ({ host }) => ({
    present: ({ extras }) => ({
      before: affix('pretext', host.pretext, extras.pretext),
      after: affix('posttext', host.posttext, extras.posttext),
    }),
  }),
});

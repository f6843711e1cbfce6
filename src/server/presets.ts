import { isObject } from '../core/guards.js';
import type { Attributes } from '../core/crumb/types.js';

/** How one piece of the markup is written. */
export interface Part {
  /** `null` for no element. */
  readonly tag?: string | null;
  /** `null` for none. */
  readonly class?: string | null;
  readonly attributes?: Attributes;
}

export const PART_NAMES = [
  'nav',
  'container',
  'item',
  'link',
  'text',
  'current',
  'pretext',
  'posttext',
] as const;

export type PartName = (typeof PART_NAMES)[number];

export interface Parts {
  /** The landmark. */
  readonly nav?: Part;
  /** The list. */
  readonly container?: Part;
  readonly item?: Part;
  readonly link?: Part;
  /** A crumb without a link. */
  readonly text?: Part;
  /** Added to the current item, or its link or text if there are no items. `tag` is for its text. */
  readonly current?: Part;
  readonly pretext?: Part;
  readonly posttext?: Part;
}

/** The markup of a CSS framework. What it leaves out is as in the `ol` preset. */
export interface Preset extends Parts {
  /** The default separator, or `false` if the stylesheet draws them and none may be written. */
  readonly separator?: string | false;
  /** Laid over `current` where the current crumb is a link. */
  readonly linkedCurrent?: Part;
}

export const DEFAULT_PARTS: Required<Parts> = {
  nav: { tag: 'nav' },
  container: { tag: 'ol', class: 'breadcrumbs' },
  item: { tag: 'li' },
  link: { tag: 'a' },
  text: { tag: 'span' },
  current: { class: 'current' },
  pretext: { tag: 'span', class: 'pretext' },
  posttext: { tag: 'span', class: 'posttext' },
};

const bootstrap3: Preset = {
  container: { class: 'breadcrumb' },
  current: { class: 'active' },
  text: { tag: null },
  separator: false,
};

const bootstrap: Preset = { ...bootstrap3, item: { class: 'breadcrumb-item' } };

function deepFreeze<T extends object>(value: T): T {
  for (const child of Object.values(value)) if (isObject(child)) deepFreeze(child);
  return Object.freeze(value);
}

export type PresetName =
  | 'element'
  | 'inline'
  | 'ol'
  | 'ul'
  | 'bootstrap3'
  | 'bootstrap4'
  | 'bootstrap5'
  | 'foundation'
  | 'bulma';

/** The built-in presets. Spread one to start your own. Frozen, since all requests share them. */
export const presets: Readonly<Record<PresetName, Preset>> = /* @__PURE__ */ deepFreeze({
  element: {
    nav: { tag: null },
    container: { tag: 'bc-trail', class: null },
    item: { tag: 'bc-crumb' },
    text: { tag: null },
    current: { class: null },
    pretext: { class: null },
    posttext: { class: null },
  },
  inline: { container: { tag: 'span' }, item: { tag: null }, separator: '›' },
  ol: {},
  ul: { container: { tag: 'ul' } },
  bootstrap3,
  bootstrap4: bootstrap,
  bootstrap5: bootstrap,
  foundation: { container: { tag: 'ul' }, text: { tag: null }, separator: false },
  // Bulma spaces only anchors, so plain text is an anchor without an address.
  bulma: {
    nav: { class: 'breadcrumb' },
    container: { tag: 'ul', class: null },
    text: { tag: 'a', class: 'has-text-current' },
    current: { class: 'is-active' },
    // Bulma turns off clicks in an active item.
    linkedCurrent: { class: null },
    separator: false,
  },
});

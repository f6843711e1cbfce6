import { render } from 'lit/html.js';
import { isRich, ORIGIN } from '../core/crumb-init.js';
import type { ToContent } from '../core/evaluate.js';
import { isLinked, type Resolved } from '../core/resolve.js';
import { truncate } from '../core/text.js';
import type { Attributes, Label } from '../core/types.js';
import type { BcCrumb } from './crumb.js';
import { ownControl, type MarkupOrigin } from './markup.js';
import type { OptionsElement } from './options-element.js';

/** A crumb, ready to draw. */
export interface Item extends Pick<Resolved, 'crumb' | 'url'> {
  /** The `<bc-crumb>` that it comes from. */
  readonly written?: BcCrumb;
  /** The author's element, which shows through a slot, or what shows in its place. */
  readonly shown: Node | string;
  /** The content's own link or button. */
  readonly control?: HTMLElement | null;
  /** The trail makes a link for it. */
  readonly link: boolean;
  /** The value of `aria-current`, if it is the current crumb. */
  readonly currentType?: string;
  /** The accessible name, if the content does not spell out the label. */
  readonly name?: string;
  /** For its link or text. */
  readonly attributes: Attributes;
}

/** Wraps Nodes and templates in an element, once each, so that their text can be read. */
export const contentMaker = (): ToContent => {
  const made = new WeakMap<object, HTMLElement>();
  return (label) => {
    if (!made.has(label)) {
      const holder = document.createElement('bdi');
      const node = label as Node;
      // A node in use elsewhere stays there, and inserting a fragment would empty it.
      render(
        node.isConnected || node instanceof DocumentFragment ? node.cloneNode(true) : node,
        holder,
      );
      made.set(label, holder);
    }
    return made.get(label) as HTMLElement;
  };
};

/** `custom` is what `renderCrumb` gave. */
export const toItem = (
  resolved: Resolved,
  custom: Label | null | undefined,
  host: OptionsElement,
  toContent: ToContent,
): Item => {
  const { crumb, url, href = '', init } = resolved;
  const { label } = crumb;
  const currentType = crumb.current ? host.currentType : undefined;
  const { written, text, rich }: MarkupOrigin = init[ORIGIN] ?? {};

  // The author's nodes are never edited, so a translation has to show in their place.
  const translated = init.i18n && resolved.label !== init.label;
  const own = !translated && (text || rich) ? written : (resolved.content as Element | undefined);
  const isUsual = custom == null || (own && ownControl(own));
  const shown = isUsual
    ? (own ?? label)
    : isRich(custom)
      ? (toContent(custom) as Element)
      : String(custom);
  const hasMarkup = shown === written ? rich : (shown as Partial<Element>).firstElementChild;
  const control = hasMarkup && ownControl(shown as Element);
  const link = !control && isLinked(resolved, host);
  const cut = isUsual ? truncate(label, host.maxLength) : undefined;
  const name = shown === written && resolved.label !== text && written.label ? label : undefined;

  return {
    crumb,
    url,
    written,
    shown,
    control,
    link,
    name,
    currentType,
    attributes: {
      part: `${link ? 'link' : 'text'}${currentType ? ' current' : ''}${crumb.external ? ' external' : ''}`,
      title: cut && label,
      // Cut or capitalised text is drawn over the content, which stays for screen readers.
      'data-shown': hasMarkup
        ? undefined
        : (cut ?? (shown === written && label !== resolved.label ? label : undefined)),
      // Markup cannot be cut without editing it, so it is clipped to about that length.
      style: cut && hasMarkup ? `max-width:${cut.length + 1}ch;overflow:hidden` : undefined,
      role: name && !link && !control ? 'img' : undefined,
      'aria-label': control ? undefined : name,
      'aria-current': control || (shown === written && !link) ? undefined : currentType,
      // Other relative addresses are spelled out: the browser knows nothing of the `url` option.
      ...(link && { href: /^[/#]/.test(href) ? href : url?.href, ...init.attributes }),
    },
  };
};

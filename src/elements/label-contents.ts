import { render } from 'lit';
import { readContent, type Content } from '../core/content.js';
import { isElement, isNode } from './dom.js';
import { withPageStyles } from './page-styles.js';

/** A label's markup, read once. */
export interface Markup extends Content<Node> {
  /** What to show. */
  readonly node: Node;
  /** It has an icon beside its text, or in its link. */
  readonly hasIcon: boolean;
  /** It has a drop-down that is open. */
  readonly isOpen: boolean;
}

const NEVER_ICONS = 'script,style,template,meta,link,br,wbr,[hidden],[popover]';

/** Whether `node` shows something that is not part of the label's text or a control. */
const isIcon = (node: Node, { textNodes }: Content<Node>): node is HTMLElement =>
  isElement(node) &&
  !node.matches(`${NEVER_ICONS},button,details,select,ul,ol,menu,a:empty`) &&
  !node.querySelector('a[href]') &&
  !textNodes.some((text) => node.contains(text));

export function readMarkup(node: Element): Markup {
  const content = readContent<Node>(node);
  const children = [...node.childNodes, ...(content.link?.childNodes ?? [])];
  const hasIcon = children.some((child) => child !== content.link && isIcon(child, content));
  const isOpen = content.interactive && !!node.querySelector('details[open], [aria-expanded=true]');
  return { ...content, node, hasIcon, isOpen };
}

/** Makes Nodes, templates and translated crumbs into markup for the shadow root, once each. */
export class LabelContents {
  readonly #host: Element;
  readonly #made = new WeakMap<object, Markup & { readonly textContent: string }>();
  readonly #translated = new WeakMap<Node, { readonly key: string; readonly markup: Markup }>();

  constructor(host: Element) {
    this.#host = host;
  }

  /** For a Node or a template. Asked about its own result, it gives that again. */
  of(label: object): Markup & { readonly textContent: string } {
    const known = this.#made.get(label);
    if (known) return known;

    const holder = this.#host.ownerDocument.createElement('bdi');
    // A node in use elsewhere stays there, and inserting a fragment would empty it.
    const isShared =
      isNode(label) && (label.isConnected || label.nodeType === label.DOCUMENT_FRAGMENT_NODE);
    if (isNode(label)) holder.append(isShared ? label.cloneNode(true) : label);
    else if ('textContent' in label) holder.append(String(label.textContent));
    else render(label, holder);
    const markup = readMarkup(holder);
    const node = markup.hasIcon ? withPageStyles(holder, this.#host) : holder;
    const content = { ...markup, node, textContent: markup.text };
    this.#made.set(label, content).set(content, content);
    return content;
  }

  /** `text` between copies of a crumb's icons, since the author's nodes are never edited. */
  translate(original: Markup, text: string): Markup {
    const key = text + (isElement(original.node) ? original.node.innerHTML : '');
    const known = this.#translated.get(original.node);
    if (known?.key === key) return known.markup;

    const piecesOf = (node: Node): (Node | string)[] => {
      if (node === original.textNodes[0]) return [text];
      if (isIcon(node, original)) return [withPageStyles(node.cloneNode(true), this.#host)];
      return original.textNodes.some((one) => node.contains(one))
        ? [...node.childNodes].flatMap(piecesOf)
        : [];
    };
    const holder = this.#host.ownerDocument.createElement('bdi');
    holder.append(...piecesOf(original.node));
    const markup = readMarkup(holder);
    this.#translated.set(original.node, { key, markup });
    return markup;
  }
}

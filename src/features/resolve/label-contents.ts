import { render } from 'lit';
import { isNode } from '../../elements/dom.js';
import { isIcon, readMarkup, type Markup } from '../../elements/children/read-markup.js';
import { withPageStyles } from '../presentation/page-look/page-styles.js';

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
    const key = text + original.node.innerHTML;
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

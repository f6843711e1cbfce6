import { collapseSpaces } from '../text.js';

/** What the DOM and a parsed string of HTML have in common. */
export interface MarkupNode<Self> {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly childNodes: Iterable<Self>;
  /** What a visitor has typed into a field. */
  readonly value?: unknown;
  getAttribute?(name: string): string | null;
  /** It gets lists of single selectors: a tag, a class, an attribute, or a tag with an attribute. */
  matches?(selectors: string): boolean;
}

/** What the markup of a crumb holds. */
export interface Content<Node> {
  /** The text that a reader gets; without any, the name of an icon or control. */
  readonly text: string;
  /** The nodes that this text is in. None if it is a name. */
  readonly textNodes: readonly Node[];
  /** The crumb's own link, not one in a drop-down. */
  readonly link: Node | undefined;
  /** That link, or else the first control. */
  readonly control: Node | undefined;
  /** It has a link or control anywhere, so no link may wrap it. */
  readonly interactive: boolean;
}

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;

export const LINK = 'a[href]';
const CONTROL = `${LINK},button,summary,select,input,textarea,[role=button],[role=link]`;
/** What opens a drop-down. */
export const TOGGLE = 'summary,select,[popovertarget],[commandfor],[aria-haspopup],[aria-expanded]';
const PICTURE = 'svg,img,[role=img]';
/** Words on either side of these are not one word. */
const BLOCK = 'br,div,p,h1,h2,h3,h4,h5,h6,li,dt,dd,tr,td,th,section,header,footer,figcaption';
const HIDDEN = 'script,style,template,noscript,rt,rp,[hidden],[aria-hidden=true]';
const DROP_DOWN =
  'ul,ol,menu,dialog,select,[popover],.dropdown-menu,.dropdown-content,[role=menu],[role=listbox],[role=dialog],[role=tooltip]';

export const is = (node: MarkupNode<unknown>, selectors: string): boolean =>
  !!node.matches?.(selectors);

/** Whether its markup says that no reader gets an element. */
export const isHidden = (node: MarkupNode<unknown>): boolean =>
  is(node, HIDDEN) ||
  /display:\s*none|visibility:\s*hidden/.test(node.getAttribute?.('style') ?? '');

function titleOf<Node extends MarkupNode<Node>>(picture: Node): string | undefined {
  const title = [...picture.childNodes].find((node) => is(node, 'title'));
  return title && [...title.childNodes].map(({ nodeValue }) => nodeValue).join('');
}

/** The text in a field, as when a document is renamed in its crumb. Never a password. */
function typedText<Node extends MarkupNode<Node>>(node: Node): string | undefined {
  if (!is(node, 'input') || !/^(text|search|)$/i.test(node.getAttribute?.('type') ?? ''))
    return undefined;
  return typeof node.value === 'string' ? node.value : (node.getAttribute?.('value') ?? undefined);
}

/** Reads a crumb's markup, by the same rules in a browser and on a server. `skips` leaves more elements out. */
export function readContent<Node extends MarkupNode<Node>>(
  root: Node,
  skips?: (element: Node) => boolean,
): Content<Node> {
  const textNodes: Node[] = [];
  const controls: Node[] = [];
  let text = '';
  let name: string | undefined;
  let interactive = false;

  /** `isRead` is false inside what is not part of the label. */
  function visitChildren(parent: Node, isRead: boolean): void {
    let followsToggle = false;
    for (const node of parent.childNodes) {
      const isPanel =
        (is(parent, 'details') && !is(node, 'summary')) ||
        (followsToggle && !!node.matches && !is(node, CONTROL));
      if (node.matches) visitElement(node, isRead && !isPanel);
      else if (node.nodeType === TEXT_NODE && isRead && !isPanel) {
        text += node.nodeValue;
        if (node.nodeValue?.trim()) textNodes.push(node);
      }
      followsToggle ||= is(node, TOGGLE);
    }
  }

  function visitElement(node: Node, isParentRead: boolean): void {
    const style = node.getAttribute?.('style') ?? '';
    const isRead = isParentRead && !isHidden(node) && !skips?.(node);
    // Not a span, which is how text for screen readers is kept off the screen.
    const isDropDown =
      is(node, DROP_DOWN) || (is(node, 'div') && /position:\s*(absolute|fixed)/.test(style));
    interactive ||= is(node, `${CONTROL},details`);
    if (isRead && is(node, CONTROL)) controls.push(node);
    if (isRead && !isDropDown)
      name ||=
        typedText(node)?.trim() ||
        node.getAttribute?.('aria-label') ||
        node.getAttribute?.('alt') ||
        titleOf(node);
    const gap = isRead && !isDropDown && is(node, BLOCK) ? ' ' : '';
    text += gap;
    // A toggle beside the label, such as "▾", is not part of it.
    const isExtraToggle = is(node, TOGGLE) && textNodes.length > 0;
    visitChildren(node, isRead && !isDropDown && !is(node, PICTURE) && !isExtraToggle);
    text += gap;
  }

  visitChildren(root, true);
  const link = controls.find((control) => is(control, LINK));
  return {
    text: collapseSpaces(text) || collapseSpaces(name),
    textNodes,
    link,
    control: link ?? controls[0],
    interactive,
  };
}

/** Drops the sign that documentation tools link after a heading. "C#" keeps its own. */
export const withoutPermalink = (heading: string): string =>
  heading.replace(/(\s*(¶|§|🔗|\u200b|\uf0c1)|\s+#|(?<!\b[A-G])#)+$/u, '');

import { collapseSpaces } from './text.js';

/** What the DOM and a parsed string of HTML have in common. */
export interface MarkupNode<Self> {
  readonly nodeType: number;
  readonly nodeValue: string | null;
  readonly childNodes: Iterable<Self>;
  readonly localName?: string;
  getAttribute?(name: string): string | null;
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

const CONTROLS = ['button', 'summary', 'select', 'input', 'textarea'];
const NOT_TEXT = ['script', 'style', 'template', 'noscript', 'rt', 'rp'];
const DROP_DOWNS = ['ul', 'ol', 'menu', 'dialog', 'select'];

type AnyNode = MarkupNode<unknown>;

const attribute = (node: AnyNode, name: string): string | undefined =>
  node.getAttribute?.(name) ?? undefined;

const has = (node: AnyNode, ...names: string[]): boolean =>
  names.some((name) => attribute(node, name) !== undefined);

const isOneOf = (node: AnyNode, tags: string[]): boolean => tags.includes(node.localName ?? '');

const isLink = (node: AnyNode): boolean => node.localName === 'a' && has(node, 'href');

const isControl = (node: AnyNode): boolean =>
  isLink(node) || isOneOf(node, CONTROLS) || /^(button|link)$/.test(attribute(node, 'role') ?? '');

/** Whether it opens a drop-down. */
export const isToggle = (node: AnyNode): boolean =>
  isOneOf(node, ['summary', 'select']) ||
  has(node, 'popovertarget', 'commandfor', 'aria-haspopup', 'aria-expanded');

const isPicture = (node: AnyNode): boolean =>
  isOneOf(node, ['svg', 'img']) || attribute(node, 'role') === 'img';

const isHidden = (node: AnyNode): boolean =>
  isOneOf(node, NOT_TEXT) ||
  has(node, 'hidden') ||
  attribute(node, 'aria-hidden') === 'true' ||
  /display:\s*none|visibility:\s*hidden/.test(attribute(node, 'style') ?? '');

const isDropDown = (node: AnyNode): boolean =>
  isOneOf(node, DROP_DOWNS) ||
  has(node, 'popover') ||
  /\bdropdown-(menu|content)\b/.test(attribute(node, 'class') ?? '') ||
  // Not a span, which is how text for screen readers is kept off the screen.
  (node.localName === 'div' &&
    /position:\s*(absolute|fixed)/.test(attribute(node, 'style') ?? '')) ||
  /^(menu|listbox|dialog|tooltip)$/.test(attribute(node, 'role') ?? '');

function titleOf<Node extends MarkupNode<Node>>(picture: Node): string | undefined {
  const title = [...picture.childNodes].find(({ localName }) => localName === 'title');
  return title && [...title.childNodes].map(({ nodeValue }) => nodeValue).join('');
}

/** Reads a crumb's markup, by the same rules in a browser and on a server. */
export function readContent<Node extends MarkupNode<Node>>(root: Node): Content<Node> {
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
        (parent.localName === 'details' && node.localName !== 'summary') ||
        (followsToggle && node.nodeType === ELEMENT_NODE && !isControl(node));
      if (node.nodeType === ELEMENT_NODE) visitElement(node, isRead && !isPanel);
      else if (node.nodeType === TEXT_NODE && isRead && !isPanel) {
        text += node.nodeValue;
        if (node.nodeValue?.trim()) textNodes.push(node);
      }
      followsToggle ||= isToggle(node);
    }
  }

  function visitElement(node: Node, isParentRead: boolean): void {
    const isRead = isParentRead && !isHidden(node);
    interactive ||= isControl(node) || node.localName === 'details';
    if (isRead && isControl(node)) controls.push(node);
    if (isRead && !isDropDown(node))
      name ||= attribute(node, 'aria-label') || attribute(node, 'alt') || titleOf(node);
    if (isRead && node.localName === 'br') text += ' ';
    // A toggle beside the label, such as "▾", is not part of it.
    const isExtraToggle = isToggle(node) && textNodes.length > 0;
    visitChildren(node, isRead && !isDropDown(node) && !isPicture(node) && !isExtraToggle);
  }

  visitChildren(root, true);
  const link = controls.find(isLink);
  return {
    text: collapseSpaces(text) || collapseSpaces(name),
    textNodes,
    link,
    control: link ?? controls[0],
    interactive,
  };
}

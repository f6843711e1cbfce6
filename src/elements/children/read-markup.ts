import { readContent, TEXT_NODE, type Content } from '../../core/crumb/content.js';
import { isElement } from '../dom.js';

/** A label's markup, read once. */
export interface Markup extends Content<Node> {
  /** What to show. */
  readonly node: Element;
  /** It has an icon beside its text, or in its link. */
  readonly hasIcon: boolean;
  /** Its text is in a block, such as a heading, where the trail's ellipsis does not reach. */
  readonly hasBlock: boolean;
  /** It has something beside its link. */
  readonly hasMore: boolean;
}

const NEVER_ICONS =
  'script,style,template,meta,link,br,wbr,[hidden],[popover],button,details,select,ul,ol,menu,a:empty';

/** Whether `node` shows something that is not part of the label's text or a control. */
export const isIcon = (node: Node, { textNodes }: Content<Node>): node is HTMLElement =>
  isElement(node) &&
  !node.matches(NEVER_ICONS) &&
  !node.querySelector('a[href]') &&
  !textNodes.some((text) => node.contains(text));

export function readMarkup(node: Element): Markup {
  const content = readContent<Node>(node);
  const children = [...node.childNodes, ...(content.link?.childNodes ?? [])];
  const hasIcon = children.some((child) => child !== content.link && isIcon(child, content));
  const hasMore = [...node.childNodes].some(
    (child) =>
      child !== content.link &&
      (isElement(child) || (child.nodeType === TEXT_NODE && child.nodeValue?.trim())),
  );
  const hasBlock = content.textNodes.some((text) => {
    const block = text.parentElement?.closest('h1,h2,h3,h4,h5,h6,p,div');
    return !!block && block !== node && node.contains(block);
  });
  return { ...content, node, hasIcon, hasBlock, hasMore };
}

import type { Wrapped } from '../children/wrapped.js';
import { isElement, rootOf } from '../dom.js';

/** The nearest of an element and its ancestors that lays out lines or items. */
export function boxAround(element: Element): Element {
  const parent = element.parentElement ?? (rootOf(element) as Partial<ShadowRoot>).host;
  return parent && /^(inline|contents)$/.test(getComputedStyle(element).display)
    ? boxAround(parent)
    : element;
}

function rectsOf(node: Node): DOMRect[] {
  if (isElement(node)) return [...node.getClientRects()];
  const range = node.ownerDocument!.createRange();
  range.selectNodeContents(node);
  return [...range.getClientRects()];
}

/** Whether the crumbs of a page's own trail stand on one line, and within each of `boxes`. It only reads. */
export function isOnOneLine({ crumbs }: Wrapped, boxes: readonly Element[]): boolean {
  const rects = crumbs
    .flatMap(({ textNodes, link }) => (textNodes.length ? textNodes : (link ?? [])))
    .flatMap(rectsOf)
    .filter(({ width }) => width > 1);
  // By their middles, since tight lines overlap, and one crumb may be in a larger type.
  const middles = rects.map(({ top, height }) => top + height / 2);
  const wraps =
    Math.max(...middles) - Math.min(...middles) >
    Math.max(0, ...rects.map(({ height }) => height)) * 0.6;
  const spills = boxes
    .map((box) => box.getBoundingClientRect())
    .some(
      (room) =>
        room.width &&
        rects.some(({ left, right }) => left < room.left - 1 || right > room.right + 1),
    );
  return !wraps && !spills;
}

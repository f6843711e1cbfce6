import { collapseSpaces } from '../../core/text.js';
import { isElement, rootOf } from '../../elements/dom.js';
import { Feature } from '../../elements/feature.js';
import { inOrder } from '../../elements/render-state.js';
import type { View } from '../../elements/view.js';

/** The selection with its ends inside the trail's shadow root, where the browser can tell. */
function selectedRange({ host, root }: View, selection: Selection): AbstractRange | undefined {
  const shadowRoots = [root, rootOf(host)].filter((one) => 'host' in one);
  try {
    return selection.getComposedRanges({ shadowRoots })[0];
  } catch {
    return selection.rangeCount ? selection.getRangeAt(0) : undefined;
  }
}

/** Whether each end of a range is in the trail, or beside it with no text in between. */
function coversOnly({ host, root }: View, range: AbstractRange): boolean {
  const isInside = (node: Node): boolean => host.contains(node) || root.contains(node);
  const around = host.ownerDocument.createRange();
  around.selectNode(host);
  if (!isInside(range.startContainer)) around.setStart(range.startContainer, range.startOffset);
  if (!isInside(range.endContainer)) around.setEnd(range.endContainer, range.endOffset);
  const hasOtherText = collapseSpaces(String(around)) !== collapseSpaces(host.textContent);
  return !range.collapsed && !around.collapsed && around.intersectsNode(host) && !hasOtherText;
}

/** The selected crumbs as one line; nothing unless the selection is several of them and no more. */
function selectedLine(view: View, selection: Selection): string | undefined {
  const { host, snapshot, bodies } = view;
  const range = selectedRange(view, selection);
  if (!range || view.state.showsMarkup || !coversOnly(view, range)) return undefined;

  const crumbs = inOrder(
    view.state,
    snapshot.shown.map(({ crumb, element }, i) => ({
      crumb,
      nodes: [element, bodies[i]?.parentElement],
    })),
  );
  const placeOf = (node: Node, otherwise: number): number => {
    const place = crumbs.findIndex(({ nodes }) => nodes.some((one) => one?.contains(node)));
    return place < 0 ? otherwise : place;
  };
  const ends = [placeOf(range.startContainer, 0), placeOf(range.endContainer, crumbs.length - 1)];
  // Crumbs behind the button lie between the ends, so they come along.
  const labels = crumbs
    .slice(Math.min(...ends), Math.max(...ends) + 1)
    .map(({ crumb }) => crumb.label);
  const separator =
    collapseSpaces(snapshot.slotted.separator?.textContent) ||
    host.separator ||
    (host.reverse ? '‹' : '›');
  return labels.length > 1 ? labels.join(` ${separator} `) : undefined;
}

/** The trails that are in a document. */
const views = new Set<View>();

/** Copies a selected trail as one line. A browser would give each flex item a line of its own. */
function onCopy(this: Document, event: ClipboardEvent): void {
  const selection = this.getSelection();
  // A field has a selection of its own.
  const isField = isElement(event.target) && event.target.matches('input, textarea');
  if (!selection || isField || event.defaultPrevented) return;
  const [line, ...others] = [...views].flatMap(
    (view) => (view.host.ownerDocument === this && selectedLine(view, selection)) || [],
  );
  if (!line || others.length) return;
  event.clipboardData?.setData('text/plain', line);
  event.preventDefault();
}

export class CopyAsLine extends Feature {
  static readonly id = 'copy';

  override hostConnected(): void {
    views.add(this.view);
    this.host.ownerDocument.addEventListener('copy', onCopy);
  }

  override hostDisconnected(): void {
    views.delete(this.view);
  }
}

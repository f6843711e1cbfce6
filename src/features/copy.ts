import type { ReactiveController } from 'lit';
import { collapseSpaces } from '../core/text.js';
import { isElement, perDocument, rootOf } from '../elements/dom.js';
import { use } from '../elements/features.js';
import type { View } from '../elements/view.js';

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
  if (!range || !coversOnly(view, range)) return undefined;

  const crumbs = snapshot.items.map(({ crumb, element }, i) => ({
    crumb,
    nodes: [element, bodies[i]?.parentElement],
  }));
  view.inOrder(crumbs);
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
    collapseSpaces(snapshot.extras.separator?.textContent) ||
    host.separator ||
    (host.reverse ? '‹' : '›');
  return labels.length > 1 ? labels.join(` ${separator} `) : undefined;
}

/** Owns the copying of a document's trails. A browser would give each flex item a line of its own. */
class Copier {
  readonly views = new Set<View>();
  readonly #document: Document;

  constructor(document: Document) {
    this.#document = document;
    document.addEventListener('copy', this);
  }

  handleEvent(event: ClipboardEvent): void {
    const selection = this.#document.getSelection();
    // A field has a selection of its own.
    const isField = isElement(event.target) && event.target.matches('input, textarea');
    if (!selection || isField || event.defaultPrevented) return;
    const [line, ...others] = [...this.views].flatMap(
      (view) => selectedLine(view, selection) ?? [],
    );
    if (!line || others.length) return;
    event.clipboardData?.setData('text/plain', line);
    event.preventDefault();
  }
}

const copierOf = perDocument((document) => new Copier(document));

/** Has a selected trail copied as one line, with separators. */
class CopyController implements ReactiveController {
  readonly #view: View;
  #copier?: Copier;

  constructor(view: View) {
    this.#view = view;
  }

  hostConnected(): void {
    this.#copier = copierOf(this.#view.host);
    this.#copier.views.add(this.#view);
  }

  hostDisconnected(): void {
    this.#copier?.views.delete(this.#view);
  }
}

use({ name: 'copy', create: (view) => new CopyController(view) });

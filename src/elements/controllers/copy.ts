import type { ReactiveController } from 'lit';
import { collapseSpaces } from '../../core/text.js';
import { perDocument } from '../dom.js';
import type { View } from '../view.js';

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();

/** The selected crumbs as one line; nothing unless the selection is several of them and no more. */
function selectedLine({ host, snapshot }: View, selected: string): string | undefined {
  const { extras, items } = snapshot;
  const labels = items.map(({ crumb }) => crumb.label);
  if (host.reverse) labels.reverse();
  const separator =
    collapseSpaces(extras.separator?.textContent) || host.separator || (host.reverse ? '‹' : '›');
  const [pretext = '', posttext = ''] = (['pretext', 'posttext'] as const).map((name) =>
    collapseSpaces(extras[name]?.textContent ?? host[name]),
  );

  const words = [pretext, ...labels, posttext].map(lettersOf);
  const lines = selected
    .split('\n')
    .map(lettersOf)
    .filter((line) => line && line !== lettersOf(separator));
  const places: number[] = [];
  for (const line of lines) {
    const isLater = (i: number): boolean => i > (places.at(-1) ?? -1);
    const whole = words.findIndex((word, i) => isLater(i) && word === line);
    places.push(
      whole >= 0 ? whole : words.findIndex((word, i) => isLater(i) && word.includes(line)),
    );
  }
  if (places.length < 2 || places.includes(-1)) return undefined;

  // Crumbs behind the button lie between the ends, so they come along.
  const [first = 0, last = 0] = [places[0], places.at(-1)];
  const line = labels.slice(Math.max(first - 1, 0), last).join(` ${separator} `);
  return [first === 0 && pretext, line, last > labels.length && posttext].filter(Boolean).join(' ');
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
    if (!selection || event.defaultPrevented) return;
    for (const view of this.views) {
      const isTouched =
        event.composedPath().includes(view.host) || selection.containsNode(view.host, true);
      const line = isTouched && selectedLine(view, String(selection));
      if (!line) continue;
      event.clipboardData?.setData('text/plain', line);
      event.preventDefault();
      return;
    }
  }
}

const copierOf = perDocument((document) => new Copier(document));

/** Has a selected trail copied as one line, with separators. */
export class CopyController implements ReactiveController {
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

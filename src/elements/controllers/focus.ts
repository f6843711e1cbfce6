import type { ReactiveController } from 'lit';
import type { Item } from '../item.js';
import type { View } from '../view.js';

/** Where the focus was before a drawing. */
interface Held {
  readonly focused: Element;
  /** The crumb that had it; for the button, the first crumb behind it. */
  readonly index: number;
  readonly label: string | undefined;
  readonly onButton: boolean;
}

/** Keeps the focus with its crumb through a drawing, or with what replaces that crumb. */
export class FocusController implements ReactiveController {
  readonly #view: View;
  #held?: Held;
  /** It stays when the page removes the focused element, which comes before the update. */
  #last?: Element;

  constructor(view: View) {
    this.#view = view;
  }

  hostConnected(): void {
    for (const type of ['focusin', 'focusout']) this.#view.root.addEventListener(type, this);
  }

  handleEvent(): void {
    queueMicrotask(() => {
      const view = this.#view;
      const { focused } = view;
      if (focused || this.#last?.isConnected) this.#last = focused;
      // No key shows a tooltip, so the trail shows its shortened labels in full.
      const isUnfolded =
        !!focused?.matches(':focus-visible') &&
        view.classesOf(view.indexOf(focused)).includes('shortened');
      if (isUnfolded === view.isUnfolded) return;
      view.isUnfolded = isUnfolded;
      view.redraw();
    });
  }

  hostUpdate(): void {
    const view = this.#view;
    const { items } = view.snapshot;
    const { activeElement, body } = view.host.ownerDocument;
    const isLost = activeElement === body && this.#last?.isConnected === false;
    const focused = isLost ? this.#last : view.focused;
    if (isLost) this.#last = undefined;
    if (!focused) return;
    const onButton = focused === view.button;
    const index = onButton ? view.layout.from : view.indexOf(focused);
    if (index >= 0) this.#held = { focused, index, onButton, label: items[index]?.crumb.label };
  }

  hostUpdated(): void {
    const held = this.#held;
    this.#held = undefined;
    if (this.#view.isUnfolded) this.handleEvent();
    const target = held && this.#targetFor(held);
    if (!target || target === this.#view.focused) return;
    // Plain text takes the focus too, without becoming a tab stop.
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus({ preventScroll: true });
  }

  #targetFor({ focused, index, label, onButton }: Held): HTMLElement | undefined {
    const { button, targets, snapshot, layout } = this.#view;
    const hasLabel = (item: Item | undefined): boolean => item?.crumb.label === label;
    const moved = hasLabel(snapshot.items[index]) ? -1 : snapshot.items.findIndex(hasLabel);
    const at = moved < 0 ? Math.min(index, snapshot.items.length - 1) : moved;

    const isHidden = (i: number): boolean =>
      layout.states[i] === 'hidden' && !this.#view.isListed(i);
    if (onButton && button) return button;
    if (isHidden(at)) return button ?? targets.find((_, i) => !isHidden(i));
    // It may be in the crumb's drop-down.
    const isInPlace =
      focused === this.#view.focused && snapshot.items[at]?.element?.contains(focused);
    return isInPlace ? undefined : targets[at];
  }
}

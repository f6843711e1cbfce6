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

  constructor(view: View) {
    this.#view = view;
  }

  hostUpdate(): void {
    const view = this.#view;
    const { items } = view.snapshot;
    const focused = items.length ? view.focused : undefined;
    if (!focused) return;
    const onButton = focused === view.button;
    const index = onButton ? view.layout.from : view.indexOf(focused);
    if (index >= 0) this.#held = { focused, index, onButton, label: items[index]?.crumb.label };
  }

  hostUpdated(): void {
    const held = this.#held;
    this.#held = undefined;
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

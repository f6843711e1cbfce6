import type { ReactiveController } from 'lit';
import type { Item } from '../item.js';
import { classesOf, isListed } from '../render-state.js';
import type { View } from '../view.js';

/** Where the focus was before a drawing. */
interface Held {
  readonly focused: Element;
  /** The crumb that had it; for the button, the first crumb behind it. */
  readonly index: number;
  readonly label: string | undefined;
  readonly onButton: boolean;
}

function targetFor(view: View, { focused, index, label, onButton }: Held): HTMLElement | undefined {
  const { button, targets, snapshot, layout } = view;
  const hasLabel = (item: Item | undefined): boolean => item?.crumb.label === label;
  const moved = hasLabel(snapshot.items[index]) ? -1 : snapshot.items.findIndex(hasLabel);
  const at = moved < 0 ? Math.min(index, snapshot.items.length - 1) : moved;

  const isHidden = (i: number): boolean => layout.states[i] === 'hidden' && !isListed(view, i);
  if (onButton && button) return button;
  if (isHidden(at)) return button ?? targets.find((_, i) => !isHidden(i));
  // It may be in the crumb's drop-down.
  const isInPlace = focused === view.focused && snapshot.items[at]?.element?.contains(focused);
  return isInPlace ? undefined : targets[at];
}

/** Keeps the focus with its crumb through a drawing, or with what replaces that crumb. */
export function keepFocus(view: View): ReactiveController {
  let held: Held | undefined;
  /** It stays when the page removes the focused element, which comes before the update. */
  let last: Element | undefined;

  const onFocusChange = (): void =>
    queueMicrotask(() => {
      const { focused } = view;
      if (focused || last?.isConnected) last = focused;
      // No key shows a tooltip, so the trail shows its shortened labels in full.
      const isUnfolded =
        !!focused?.matches(':focus-visible') &&
        classesOf(view, view.indexOf(focused)).includes('shortened');
      if (isUnfolded === view.isUnfolded) return;
      view.isUnfolded = isUnfolded;
      view.redraw();
    });
  view.root.addEventListener('focusin', onFocusChange);
  view.root.addEventListener('focusout', onFocusChange);

  return {
    hostUpdate() {
      const { activeElement, body } = view.host.ownerDocument;
      const isLost = activeElement === body && last?.isConnected === false;
      const focused = isLost ? last : view.focused;
      if (isLost) last = undefined;
      if (!focused) return;
      const onButton = focused === view.button;
      const index = onButton ? view.layout.from : view.indexOf(focused);
      if (index >= 0)
        held = { focused, index, onButton, label: view.snapshot.items[index]?.crumb.label };
    },

    hostUpdated() {
      if (view.isUnfolded) onFocusChange();
      const target = held && targetFor(view, held);
      held = undefined;
      if (!target || target === view.focused) return;
      // Plain text takes the focus too, without becoming a tab stop.
      if (target.tabIndex < 0) target.tabIndex = -1;
      target.focus({ preventScroll: true });
    },
  };
}
